from derive import Problem

from ._half_discs import HalfDiscs

p = Problem("view-factor-half-discs-range", sr="Опсег фактора виђења ка два полудиска", en="Range of the view factor to two half discs")
discs = HalfDiscs(p)
h_min = p.given("h_min", "-20 cm", vary=(-30, -10, 5), above=-discs.H, sr="најнижи положај десног полудиска", en="lowest position of the right half disc")
h_max = p.given("h_max", "30 cm", vary=(10, 50, 5), signed=True, at_least=h_min, sr="највиши положај десног полудиска", en="highest position of the right half disc")
H_low = p.unknown("H_low", "m", symbol="H_1", sr="најмања висина десног полудиска", en="least height of the right half disc")
H_high = p.unknown("H_high", "m", symbol="H_2", sr="највећа висина десног полудиска", en="greatest height of the right half disc")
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
p.note(
    sr="Од $h$ зависи само допринос десног полудиска. Што је он даље од површи 1, то се са ње види под мањим углом, па фактор виђења монотоно опада са $h$. Унутар опсега зато "
    "нема екстремума: највећа вредност је на доњем крају, а најмања на горњем.",
    en="Only the right half disc's share depends on $h$. The higher it is, the smaller the angle that it subtends, so the view factor falls monotonically with $h$. There is "
    "thus no extremum inside the range: the greatest value is at its lower end and the least at its upper end.",
    when=discs.r_D > 0,
)
p.equation(H_low, discs.H + h_min, sr="У најнижем положају десни полудиск је на висини", en="In its lowest position the right half disc is at a height of")
p.equation(F_low, discs.seen(radius=discs.r_D, height=H_low), sr="Интеграл је истог облика као за леви полудиск", en="The integral has the same form as for the left half disc")
p.equation(F_max, discs.F_L + F_low, sr="Збир доприноса оба полудиска тада је највећи", en="The sum for the two half discs is then at its greatest")
p.equation(H_high, discs.H + h_max, sr="У највишем положају десни полудиск је на висини", en="In its highest position the right half disc is at a height of")
p.equation(
    F_high,
    discs.seen(radius=discs.r_D, height=H_high),
    sr="Интеграл истог облика као за леви полудиск тада даје",
    en="An integral of the same form as for the left half disc then gives",
)
p.equation(F_min, discs.F_L + F_high, sr="У том положају збир је најмањи", en="In that position the sum is at its least")
p.conclude(
    claim=F_max > F_min,
    sr="Фактор виђења креће се од {F_min:value}, када је десни полудиск највише, до {F_max:value}, када је најниже. Ближи полудиск заузима већи део видног поља површи 1.",
    en="The view factor ranges from {F_min:value}, with the right half disc at its highest, to {F_max:value}, with it at its lowest. A nearer half disc fills more of the "
    "element's view.",
)
p.ask(
    F_max,
    F_min,
    sr="Одредити највећу и најмању вредност фактора виђења од површи 1 ка површи 2 и образложити при којим висинама се оне јављају.",
    en="Find the greatest and the least view factor from the element to surface 2; say at which heights they occur, and explain why.",
)
p.turn(h_min, discs.r_D, set=F_max)
p.turn(h_max, discs.r_L, set=F_min)
