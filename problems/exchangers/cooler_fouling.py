from derive import Problem

from ._cooler import Cooler

p = Problem("cooler-fouling", sr="Запрљање хладњака", en="Fouling of a cooler")
cooler = Cooler(p)
theta_hv = p.given("theta_hv", "20 degC", vary=(10, 30, 2), sr="температура хладног ваздуха", en="cold-air temperature")
theta_tu = p.given("theta_tu", "90 degC", vary=(85, 100, 1), above=theta_hv, sr="температура топлог уља", en="hot-oil temperature")
theta_tv = p.unknown("theta_tv", "degC", above=theta_hv, sr="температура топлог ваздуха", en="warmed-air temperature")
theta_hu = p.unknown("theta_hu", "degC", above=theta_tv, sr="температура хладног уља", en="cooled-oil temperature")
KS = p.unknown("KS", "kW/K", sr="производ $KS$ запрљаног хладњака", en="product $KS$ of the fouled cooler")
reduction = p.unknown("reduction", "%", signed=True, below=100, symbol="r", sr="релативно смањење коефицијента проласка топлоте", en="relative fall of the overall heat-transfer coefficient")

p.statement(
    sr="После дужег рада хладњак се запрљао. При номиналним протоцима (68 m³/h уља и 28,29 m³/s ваздуха) он и даље одводи номиналну снагу, "
       "али уље у њега улази са температуром {theta_tu}, а ваздух са температуром {theta_hv}.",
    en="After long service the cooler is fouled. At the rated flows (68 m³/h of oil and 28.29 m³/s of air) it still removes the rated power, "
       "but the oil enters it at {theta_tu} and the air at {theta_hv}.")
cooler.rated_point()
p.part(sr="Запрљан хладњак", en="The fouled cooler")
p.equation(cooler.P_n, cooler.C_v * (theta_tv - theta_hv), sr="Снага и протоци остали су номинални, па за ваздух важи", en="The power and the flows are still the rated ones, so for the air")
p.equation(cooler.P_n, cooler.C_u * (theta_tu - theta_hu), sr="На исти начин, за уље важи", en="Likewise, for the oil")
cooler.exchange(cooler.P_n, KS, (theta_tu, theta_hu), (theta_hv, theta_tv),
                sr="Средња логаритамска разлика температура повезује снагу и са новом вредношћу {KS}", en="The log-mean difference also ties the power to the new value of {KS}")
p.equation(reduction, 1 - KS / cooler.KS_n, sr="Површина $S$ се не мења, па је коефицијент проласка топлоте $K$ опао за", en="The area $S$ does not change, so the overall coefficient $K$ has fallen by")
p.ask(reduction)
p.report(cooler.KS_n, theta_tv, theta_hu, KS)
p.prefer(reduction > 0.05, reduction < 0.45)
p.turn(theta_tu, theta_hv, set=reduction)
p.turn(cooler.P_n, set=KS)
