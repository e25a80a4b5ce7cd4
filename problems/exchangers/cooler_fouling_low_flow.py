from derive import Problem
from derive.heat.cooler import Cooler

from ._cooler import RATED, ask_for_fouling

p = Problem("cooler-fouling-low-flow", sr="Запрљање хладњака при смањеном протоку уља", en="Fouling of a cooler with a reduced oil flow")
cooler = Cooler(p, **RATED)
oil_flow = cooler.given("oil_flow", "0.8", vary=(0.7, 0.9, 0.05))
theta_hv = cooler.given("theta_hv", "20 degC", vary=(10, 30, 2))
theta_tu = cooler.given("theta_tu", "90 degC", vary=(88, 93, 1), above=theta_hv)
theta_hu = cooler.given("theta_hu", "83 degC", vary=(81, 85, 0.5), above=theta_hv, below=theta_tu)
P = cooler.unknown("P", "kW")
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv, below=theta_hu)
KS = cooler.unknown("KS", "kW/K")

p.statement(
    sr="После дужег рада хладњак се запрљао. Измерено је да уље у њега улази са температуром {theta_tu} и излази са температуром {theta_hu}, док ваздух улази "
       "са температуром {theta_hv}. Проток ваздуха је номиналан, а однос протока уља и његове номиналне вредности је {oil_flow}. "
       "Утицај протока на коефицијент проласка топлоте занемарити.",
    en="After long service the cooler has become fouled. Measurements show that the oil enters it at {theta_tu} and leaves at {theta_hu}, while the air enters "
       "at {theta_hv}. The air flow has its rated value, and the oil flow is {oil_flow} times its rated value. "
       "Neglect the effect of the flow on the overall heat-transfer coefficient.")
cooler.rated_point()
cooler.oil_balance(P, (theta_tu, theta_hu), oil_flow)
cooler.air_balance(P, (theta_hv, theta_tv))
cooler.exchange(P, KS, (theta_tu, theta_hu), (theta_hv, theta_tv))
reduction = ask_for_fouling(p, cooler, KS)
p.report(P, theta_tv, KS)
p.turn(oil_flow, set=reduction)
p.turn(oil_flow, theta_hu, set=P)
