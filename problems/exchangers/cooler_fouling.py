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
    sr="Протоци су номинални, па се {C_u} и {C_v} не мењају, а саме вредности протока нису потребне. Ваздух се загреје до {theta_tv}",
    en="The flows are the rated ones, so {C_u} and {C_v} are unchanged and the flows themselves are not needed. The air warms to {theta_tv}",
)
p.equation(
    cooler.P_n,
    cooler.C_u * (theta_tu - theta_hu),
    sr="Уље се охлади до {theta_hu}",
    en="The oil cools to {theta_hu}",
)
dT_in, dT_out = cooler.differences(oil=(theta_tu, theta_hu), air=(theta_hv, theta_tv))
p.equation(
    cooler.P_n,
    exchanged_power(KS, dT_in, dT_out),
    sr="И за запрљан хладњак, проводности {KS}, снагу одређује средња логаритамска разлика температура",
    en="The log-mean temperature difference also sets the power of the fouled cooler, whose conductance is {KS}",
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
