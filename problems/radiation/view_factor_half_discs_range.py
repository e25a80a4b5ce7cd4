from derive import Problem

from ._half_discs import HalfDiscs

p = Problem("view-factor-half-discs-range", sr="Опсег фактора виђења ка два полудиска", en="Range of the view factor to two half discs")
discs = HalfDiscs(p)
h_min = p.given("h_min", "-20 cm", vary=(-30, -10, 5), above=-discs.H, sr="најнижи положај десног полудиска", en="lowest position of the right half disc")
h_max = p.given("h_max", "30 cm", vary=(10, 50, 5), signed=True, at_least=h_min, sr="највиши положај десног полудиска", en="highest position of the right half disc")
h = p.coordinate("h", "cm")
F = p.function("F", "", h, (h_min, h_max), symbol="F_12", sr="фактор виђења у зависности од висине $h$", en="view factor as a function of the height $h$")
F_max = p.unknown("F_max", at_least=0, sr="највећи фактор виђења од површи 1 ка површи 2", en="greatest view factor from the element to surface 2")
F_min = p.unknown("F_min", at_least=0, sr="најмањи фактор виђења од површи 1 ка површи 2", en="least view factor from the element to surface 2")

p.statement(
    sr="Висина $h$ десног полудиска, мерена од равни левог навише, може се мењати [[h_min and h_max: од {h_min} до {h_max} | , али не [[h_min: испод {h_min} | изнад {h_max}]]]].",
    en="Measured upwards from the plane of the left half disc, the height $h$ of the right one can vary [[h_min and h_max: from {h_min} to {h_max} | , but not [[h_min: below "
    "{h_min} | above {h_max}]]]].",
)
discs.left_half()
p.equation(
    F(h),
    discs.F_L + discs.seen(radius=discs.r_D, height=discs.H + h),
    sr="Десни полудиск је на висини $H + h$ и даје интеграл истог облика, а доприноси два полудиска се сабирају",
    en="The right half disc is at a height $H + h$ and gives an integral of the same form, and the shares of the two half discs add up",
)
p.note(
    sr="Висина $h$ јавља се само у имениоцу, који расте са њом, па фактор виђења монотоно опада. То се види и без рачуна: што је полудиск даље, види се под мањим углом. "
    "Екстремне вредности су зато на крајевима опсега.",
    en="The height $h$ appears only in a denominator, which grows with it, so the view factor falls monotonically. That is plain without calculation too: a farther half disc "
    "subtends a smaller angle. The extremes are therefore at the ends of the range.",
    when=discs.r_D > 0,
)
p.equation(F_max, F(h_min), sr="Фактор виђења је највећи у најнижем положају", en="The view factor is greatest in the lowest position")
p.equation(F_min, F(h_max), sr="Фактор виђења је најмањи у највишем положају", en="The view factor is least in the highest position")
p.conclude(
    claim=F_max > F_min,
    sr="Фактор виђења опада од {F_max:value}, при {h_min:value}, до {F_min:value}, при {h_max:value}: ближи полудиск заузима већи део видног поља површи 1.",
    en="The view factor falls from {F_max:value} at {h_min:value} to {F_min:value} at {h_max:value}: a nearer half disc fills more of the element's view.",
)
p.ask(
    F_max,
    F_min,
    sr="Одредити највећу и најмању вредност фактора виђења од површи 1 ка површи 2 и образложити при којим висинама се оне јављају.",
    en="Find the greatest and the least view factor from the element to surface 2; say at which heights they occur, and explain why.",
)
p.turn(h_min, discs.r_D, set=F_max)
p.turn(h_max, discs.r_L, set=F_min)
