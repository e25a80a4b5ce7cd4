from derive import Problem
from derive.heat.cooler import Cooler
from derive.heat.exchangers import exchanged_power

from ._cooler import RATED, ask_for_fouling

p = Problem("cooler-fouling", sr="Запрљање хладњака", en="Fouling of a cooler")
cooler = Cooler(p, **RATED)
theta_hv = cooler.given("theta_hv", "20 degC", vary=(10, 30, 2))
theta_tu = cooler.given("theta_tu", "90 degC", vary=(85, 100, 1), above=theta_hv)
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv)
theta_hu = cooler.unknown("theta_hu", "degC", above=theta_tv)
KS = cooler.unknown("KS", "kW/K")

p.statement(
    sr="После дужег рада хладњак се запрљао. При номиналним протоцима ($68$ m³/h уља и $28.29$ m³/s ваздуха) он и даље одводи номиналну снагу, али уље у њега улази са "
    "температуром {theta_tu}, а ваздух са температуром {theta_hv}.",
    en="After long service the cooler has become fouled. At the rated flows ($68$ m³/h of oil and $28.29$ m³/s of air) it still removes the rated power, but the oil enters it "
    "at {theta_tu} and the air at {theta_hv}.",
)
cooler.rated_point()
p.equation(
    cooler.P_n,
    cooler.C_v * (theta_tv - theta_hv),
    sr="Проток ваздуха је номиналан, па се {C_v} не мења. Загревајући се до температуре {theta_tv}, ваздух прима снагу",
    en="The air flow has its rated value, so {C_v} is unchanged. In warming to {theta_tv}, the air takes up the power",
)
p.equation(
    cooler.P_n,
    cooler.C_u * (theta_tu - theta_hu),
    sr="И проток уља је номиналан, а уље, хладећи се до температуре {theta_hu}, предаје снагу",
    en="The oil flow is at its rated value too, and in cooling to {theta_hu} the oil gives up the power",
)
dT_in, dT_out = cooler.differences(oil=(theta_tu, theta_hu), air=(theta_hv, theta_tv))
p.equation(
    cooler.P_n,
    exchanged_power(KS, dT_in, dT_out),
    sr="Иста снага пролази кроз запрљани зид, са производом {KS}, под дејством средње логаритамске разлике температура",
    en="The same power crosses the fouled wall, whose product is {KS}, driven by the log-mean temperature difference",
)
reduction = cooler.unknown("reduction", "%", signed=True, below=100)
p.equation(
    reduction,
    1 - KS / cooler.KS_n,
    sr="Површина $S$ се не мења, па је релативно смањење коефицијента проласка топлоте $K$",
    en="The area $S$ does not change, so the relative reduction in the overall coefficient $K$ is",
)
ask_for_fouling(p, reduction)
p.report(cooler.KS_n, theta_tv, theta_hu, KS)
p.turn(theta_tu, theta_hv, set=reduction)
p.turn(cooler.P_n, set=KS)
