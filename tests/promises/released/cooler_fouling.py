from derive import Problem
from derive.heat.cooler import Cooler

from ._cooler import RATED, ask_for_fouling

p = Problem("cooler-fouling", sr="Запрљање хладњака", en="Fouling of a cooler")
cooler = Cooler(p, **RATED)
theta_hv = cooler.given("theta_hv", "20 degC", vary=(10, 30, 2))
theta_tu = cooler.given("theta_tu", "90 degC", vary=(85, 100, 1), above=theta_hv)
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv)
theta_hu = cooler.unknown("theta_hu", "degC", above=theta_tv)
KS = cooler.unknown("KS", "kW/K")

p.statement(
    sr="После дужег рада хладњак се запрљао. При номиналним протоцима ($68$ m³/h уља и $28.29$ m³/s ваздуха) он и даље одводи номиналну снагу, "
       "али уље у њега улази са температуром {theta_tu}, а ваздух са температуром {theta_hv}.",
    en="After long service the cooler has become fouled. At the rated flows ($68$ m³/h of oil and $28.29$ m³/s of air) it still removes the rated power, "
       "but the oil enters it at {theta_tu} and the air at {theta_hv}.")
cooler.rated_point()
cooler.air_balance(cooler.P_n, (theta_hv, theta_tv))
cooler.oil_balance(cooler.P_n, (theta_tu, theta_hu))
cooler.exchange(cooler.P_n, KS, (theta_tu, theta_hu), (theta_hv, theta_tv))
reduction = ask_for_fouling(p, cooler, KS)
p.report(cooler.KS_n, theta_tv, theta_hu, KS)
p.turn(theta_tu, theta_hv, set=reduction)
p.turn(cooler.P_n, set=KS)
