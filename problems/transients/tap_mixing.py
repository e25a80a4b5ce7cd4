from derive import Problem

p = Problem("tap-mixing", sr="Мешање воде у славини", en="Mixing water at a tap")
rho, c = p.arbitrary("rho", "1000 kg/m^3"), p.arbitrary("c", "4200 J/(kg*K)")
Q = p.arbitrary("Q", "1e-4 m^3/s", symbol=("Q_vod", "Q_mains"))
theta_mains = p.given("theta_mains", "15 degC", vary=(8, 20, 1), symbol=("theta_vod", "theta_mains"), sr="температура воде у водоводу", en="mains temperature")
theta_tap = p.given("theta_tap", "45 degC", vary=(36, 46, 1), at_least=theta_mains, symbol=("theta_sl", "theta_tap"), sr="температура воде из славине", en="temperature at the tap")
theta_min = p.given("theta_min", "50 degC", vary=(50, 60, 2), above=theta_tap, sr="најнижа температура воде у бојлеру", en="lowest temperature in the tank")
theta_max = p.given("theta_max", "90 degC", vary=(70, 90, 5), at_least=theta_min, sr="највиша температура воде у бојлеру", en="highest temperature in the tank")
theta = p.coordinate("theta", "degC", symbol=("theta_b", "theta_t"))
ratio = p.function("ratio", "%", theta, (theta_min, theta_max), symbol="r", sr="однос протока", en="ratio of the flows")
ratio_hot = p.unknown("ratio_hot", "%", at_least=0, symbol="r_1", sr="однос протока при највишој температури бојлера", en="ratio of the flows with the tank at its hottest")
ratio_cool = p.unknown("ratio_cool", "%", at_least=0, symbol="r_2", sr="однос протока при најнижој температури бојлера", en="ratio of the flows with the tank at its coolest")

p.statement(
    sr="У славини се меша вода из бојлера са водом из водовода, температуре {theta_mains}, тако да истиче вода сталне температуре {theta_tap}. Током потрошње температура воде у "
    "бојлеру, {theta}, [[theta_min: опадне [[theta_max: са {theta_max}]] на {theta_min} | опада, почев од {theta_max}]]. Нека је {ratio} однос протока из бојлера и протока из "
    "водовода. Губитака топлоте нема, а густина и специфични топлотни капацитет воде не зависе од температуре.",
    en="A tap mixes water from a hot-water tank with mains water at {theta_mains}, so that what flows out stays at {theta_tap}. As water is used, the tank's temperature {theta} "
    "falls [[theta_max: from {theta_max}]] [[theta_min: to {theta_min}]]. Let {ratio} be the ratio of the flow from the tank to the flow from the mains. No heat is lost, and "
    "the density and specific heat of water do not depend on temperature.",
)
p.note(
    sr="Ако је запремински проток из водовода {Q}, проток из бојлера је $ratio Q$. Густина воде је {rho}, а специфични топлотни капацитет {c}.",
    en="If the volume flow from the mains is {Q}, that from the tank is $ratio Q$. The water has a density {rho} and a specific heat {c}.",
)
p.equation(
    rho * c * ratio(theta) * Q * (theta - theta_tap),
    rho * c * Q * (theta_tap - theta_mains),
    sr="Хладна вода прима сву снагу коју топла преда док се хлади до температуре мешавине",
    en="The cold water takes up the power that the hot water gives off in cooling to the temperature of the mixture",
)
p.equation(ratio_hot, ratio(theta_max))
p.equation(ratio_cool, ratio(theta_min))
p.plot(
    "flows",
    ratio,
    marks=[(theta_max, ratio_hot), (theta_min, ratio_cool)],
    sr="Однос протока у зависности од температуре бојлера",
    en="The ratio of the flows against the tank's temperature",
)
p.conclude(
    when=ratio_cool > ratio_hot,
    sr="Док се вода у бојлеру хлади, из њега се мора узимати све више воде: "
    "однос протока расте са {ratio_hot:value} на {ratio_cool:value}. Када би се бојлер охладио до температуре на "
    "славини, хладна вода се више не би смела додавати.",
    en="As the tank cools, ever more of its water is needed: the ratio of the flows rises from {ratio_hot:value} to {ratio_cool:value}. If the tank cooled to the temperature at "
    "the tap, no cold water could be added at all.",
)
p.ask(
    ratio_hot,
    ratio_cool,
    sr="Колики је тај однос, у процентима, на почетку ({ratio_hot}) и на крају ({ratio_cool})? Скицирати како он зависи од температуре бојлера.",
    en="What is that ratio, as a percentage, at the start ({ratio_hot}) and at the end ({ratio_cool})? Sketch how it depends on the tank's temperature.",
)
p.turn(theta_max, theta_tap, theta_mains, set=ratio_hot)
p.turn(theta_min, set=ratio_cool)
