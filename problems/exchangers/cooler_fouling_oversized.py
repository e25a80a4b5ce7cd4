from derive import Problem
from derive.heat.cooler import Cooler

from ._cooler import RATED, ask_for_fouling, at_rated_losses

p = Problem("cooler-fouling-oversized", sr="Запрљање хладњака са резервом снаге", en="Fouling of an oversized cooler")
cooler = Cooler(p, **RATED)
margin = cooler.given("margin", "1.3", vary=(1.1, 1.4, 0.05))
oil_flow = cooler.given("oil_flow", "1.2", vary=(1.05, 1.3, 0.05))
theta_hv = cooler.given("theta_hv", "20 degC", vary=(14, 30, 2))
theta_tu = cooler.given("theta_tu", "102 degC", vary=(85, 102, 1), above=theta_hv)
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv)
theta_hu = cooler.unknown("theta_hu", "degC", above=theta_tv)
KS = cooler.unknown("KS", "kW/K")

cooler.rated_point()
P = at_rated_losses(p, cooler, margin)
p.statement(
    sr="После дужег рада хладњак се запрљао. При номиналним губицима уље у њега улази са температуром {theta_tu}, а ваздух са температуром {theta_hv}. "
       "Проток ваздуха је номиналан, а однос протока уља и његове номиналне вредности је {oil_flow}. Утицај протока на коефицијент проласка топлоте занемарити.",
    en="After long service the cooler has become fouled. At rated losses the oil enters it at {theta_tu} and the air at {theta_hv}. "
       "The air flow has its rated value, and the oil flow is {oil_flow} times its rated value. Neglect the effect of the flow on the overall heat-transfer coefficient.")
cooler.air_balance(P, (theta_hv, theta_tv))
cooler.oil_balance(P, (theta_tu, theta_hu), oil_flow)
cooler.exchange(P, KS, (theta_tu, theta_hu), (theta_hv, theta_tv))
reduction = ask_for_fouling(p, cooler, KS)
p.report(theta_tv, theta_hu, KS)
p.turn(theta_tu, theta_hv, set=reduction)
p.turn(margin, set=theta_tv)
