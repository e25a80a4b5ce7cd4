from derive import Problem
from derive.heat.cooler import Cooler

from ._cooler import RATED

p = Problem("cooler-counterflow-power", sr="Снага запрљаног супротносмерног хладњака", en="Power of a fouled counterflow cooler")
cooler = Cooler(p, **RATED, counterflow=True)
theta_tun, theta_hvn = cooler.rated_oil[0], cooler.rated_air[0]
reduction = cooler.given("reduction", "30 %", vary=(10, 45, 5), at_least=0, below=100)
KS = cooler.unknown("KS", "kW/K")
P = cooler.unknown("P", "kW")
theta_hu = cooler.unknown("theta_hu", "degC", above=theta_hvn, below=theta_tun)
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hvn, below=theta_tun)

p.statement(
    sr="Због запрљања се коефицијент проласка топлоте хладњака смањио за {reduction}. Протоци уља и ваздуха и њихове температуре на уласку у хладњак остали су номинални.",
    en="Fouling has cut the cooler's overall heat-transfer coefficient by {reduction}. The flows of oil and air and their inlet temperatures keep their rated values.")
cooler.rated_point()
cooler.fouling(KS, reduction)
cooler.air_balance(P, (theta_hvn, theta_tv))
cooler.oil_balance(P, (theta_tun, theta_hu))
cooler.exchange(P, KS, (theta_tun, theta_hu), (theta_hvn, theta_tv))
p.ask(P, theta_hu, theta_tv, sr="Одредити снагу хлађења ({P}) и температуре уља ({theta_hu}) и ваздуха ({theta_tv}) на изласку из хладњака.",
      en="Find the cooling power ({P}) and the outlet temperatures of the oil ({theta_hu}) and the air ({theta_tv}).")
p.report(cooler.KS_n)
p.turn(reduction, set=P)
p.turn(reduction, set=theta_hu)
p.turn(reduction, set=theta_tv)
