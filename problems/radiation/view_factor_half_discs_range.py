from derive import Problem

from ._half_discs import HalfDiscs

p = Problem("view-factor-half-discs-range", sr="Опсег фактора виђења ка два полудиска", en="Range of the view factor to two half discs")
discs = HalfDiscs(p)
h_min = p.given("h_min", "-20 cm", vary=(-30, -10, 5), above=-discs.H, sr="најнижи положај десног полудиска", en="lowest position of the right half disc")
h_max = p.given("h_max", "30 cm", vary=(10, 50, 5), signed=True, at_least=h_min, sr="највиши положај десног полудиска", en="highest position of the right half disc")
H_low = p.unknown("H_low", "m", symbol="H_min", sr="најмања висина десног полудиска", en="least height of the right half disc")
H_high = p.unknown("H_high", "m", symbol="H_max", sr="највећа висина десног полудиска", en="greatest height of the right half disc")
z = p.coordinate("z", "m")
F_D = p.function("F_D", "", z, (H_low, H_high), symbol=("F_D", "F_R"), sr="фактор виђења ка десном полудиску", en="view factor to the right half disc")
F_low = p.unknown("F_low", at_least=0, symbol=("F_D1", "F_R1"), sr="фактор виђења ка спуштеном полудиску", en="view factor to the lowered half disc")
F_high = p.unknown("F_high", at_least=0, symbol=("F_D2", "F_R2"), sr="фактор виђења ка подигнутом полудиску", en="view factor to the raised half disc")
F_max = p.unknown("F_max", at_least=0, sr="највећи фактор виђења од површи 1 ка површи 2", en="greatest view factor from the element to surface 2")
F_min = p.unknown("F_min", at_least=0, sr="најмањи фактор виђења од површи 1 ка површи 2", en="least view factor from the element to surface 2")

p.statement(
    sr="Висина $h$ десног полудиска, мерена од равни левог навише, може се мењати [[h_min and h_max: од {h_min} до {h_max} | , али не [[h_min: испод {h_min} | изнад {h_max}]]]].",
    en="Measured upwards from the plane of the left half disc, the height $h$ of the right one can vary [[h_min and h_max: from {h_min} to {h_max} | , but not [[h_min: below "
    "{h_min} | above {h_max}]]]].",
)
discs.left_half()
p.equation(
    F_D(z),
    discs.seen(radius=discs.r_D, height=z),
    sr="Десни полудиск, на висини $z = H + h$, даје интеграл истог облика",
    en="The right half disc, at a height $z = H + h$, gives an integral of the same form",
)
p.note(
    sr="Висина $z$ јавља се само у имениоцу, па укупни фактор виђења, збир доприноса оба полудиска, монотоно опада са $h$. То је јасно и без рачуна: "
    "даљи полудиск види се под мањим углом. Екстремне вредности су зато на крајевима опсега.",
    en="The height $z$ appears only in the denominator, so the whole view factor, the sum of both shares, falls steadily with $h$. That is plain "
    "without calculation too: a farther half disc subtends a smaller angle. The extremes are therefore at the ends of the range.",
    when=discs.r_D > 0,
)
p.equation(H_low, discs.H + h_min, sr="У најнижем положају десни полудиск је на висини", en="In its lowest position the right half disc is at a height of")
p.equation(F_low, F_D(H_low), sr="Његов допринос је тада највећи", en="Its share is then at its greatest")
p.equation(F_max, discs.F_L + F_low)
p.equation(H_high, discs.H + h_max, sr="У највишем положају десни полудиск је на висини", en="In its highest position the right half disc is at a height of")
p.equation(F_high, F_D(H_high), sr="Његов допринос је тада најмањи", en="Its share is then at its least")
p.equation(F_min, discs.F_L + F_high)
p.conclude(
    claim=F_max > F_min,
    sr="Фактор виђења опада од {F_max:value}, при {h_min:value}, до {F_min:value}, при {h_max:value}: ближи полудиск заузима већи део видног поља површи 1.",
    en="The view factor falls from {F_max:value} at {h_min:value} to {F_min:value} at {h_max:value}: a nearer half disc fills more of the element's view.",
)
p.ask(
    F_max,
    F_min,
    sr="Одредити највећу ({F_max}) и најмању ({F_min}) вредност фактора виђења од површи 1 ка површи 2 и образложити при којим висинама се оне јављају.",
    en="Find the greatest ({F_max}) and the least ({F_min}) view factor from the element to surface 2; say at which heights they occur, and explain why.",
)
p.turn(h_min, discs.r_D, set=F_max)
p.turn(h_max, discs.r_L, set=F_min)
