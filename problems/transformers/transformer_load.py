from derive import Problem
from derive.heat.cooler import Cooler

p = Problem("transformer-load", sr="Дозвољено оптерећење трансформатора", en="Permissible load of a transformer")
cooler = Cooler(p, oil=(85, 78.9), air=(40, 60.8), power=220, conductance_unit="W/K")
n = p.given("n", "4", vary=(2, 6, 1), whole=True, sr="број хладњака", en="number of coolers")
margin = cooler.given("margin", "1.3", vary=(1.1, 1.4, 0.05))
R = p.given("R", "5", vary=(4, 8, 1), sr="однос номиналних губитака услед оптерећења и губитака у језгру", en="ratio of the rated load losses to the core losses")
reduction = cooler.given("reduction", "20 %", vary=(10, 35, 5), at_least=0, below=100)
H = p.given("H", "1.3", choose=[1.1, 1.2, 1.3, 1.4], at_least=1, sr="фактор најтоплије тачке", en="hot-spot factor")
g_n = p.given("g_n", "17 K", vary=(14, 22, 1), at_least=0, sr="номинална разлика температура намотаја и уља", en="rated winding-to-oil temperature difference")
theta_hv = cooler.given("theta_hv", "20 degC", vary=(5, 35, 5))
theta_hs = p.given("theta_hs", "98 degC", choose=[98, 105, 110, 120], above=theta_hv, sr="температура најтоплије тачке", en="hot-spot temperature")
beta = p.unknown("beta", at_least=0, sr="релативно струјно оптерећење", en="relative load current")
P_gn = p.unknown("P_gn", "kW", sr="номинална снага губитака", en="rated total loss")
P_Fe = p.unknown("P_Fe", "kW", sr="снага губитака у језгру", en="core loss")
P = cooler.unknown("P", "kW")
KS = cooler.unknown("KS", "W/K")
theta_tu = cooler.unknown("theta_tu", "degC", above=theta_hv)
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv)
theta_hu = cooler.unknown("theta_hu", "degC", above=theta_tv)

p.statement(
    sr="Све губитке трансформатора одводе такви хладњаци, којих има {n}. Однос њихове укупне номиналне снаге и номиналних губитака је {margin}, а однос номиналних "
       "губитака услед оптерећења и сталних губитака у језгру је {R}. Средња температура намотаја је при номиналној струји за {g_n} виша од средње температуре "
       "уља; та разлика и губици услед оптерећења сразмерни су квадрату струје. Најтоплија тачка намотаја топлија је од топлог уља за ту разлику помножену фактором {H}.",
    en="Such coolers, {n} in all, remove all the losses of the transformer. The ratio of their total rated power to the rated losses is {margin}, and the ratio of the "
       "rated load losses to the constant core losses is {R}. At the rated current the mean winding temperature exceeds the mean oil temperature by {g_n}; that "
       "difference and the load losses go with the square of the current. The winding's hot spot is warmer than the hot oil by that difference times a factor {H}.")
p.statement(
    sr="Због запрљања је коефицијент проласка топлоте хладњака за {reduction} мањи од номиналног. Протоци су номинални, ваздух у хладњаке улази са температуром "
       "{theta_hv}, а најтоплија тачка има температуру {theta_hs}.",
    en="Fouling has cut the coolers' overall heat-transfer coefficient by {reduction}. The flows are the rated ones, the air enters the coolers at "
       "{theta_hv}, and the hot spot is at {theta_hs}.")
cooler.rated_point()
cooler.fouling(KS, reduction)
p.equation(P_gn, n * cooler.P_n / margin, sr="Номинални губици трансформатора следе из укупне номиналне снаге хладњака",
           en="The transformer's rated losses follow from the total rated power of the coolers")
p.equation(P_gn, (R + 1) * P_Fe, sr="Њих чине губици услед оптерећења и губици у језгру", en="They consist of the load losses and the core losses")
p.equation(P, (R * beta**2 + 1) * P_Fe / n,
           sr="При релативном оптерећењу {beta} на један хладњак долази снага", en="At a relative load {beta} each cooler's share of the losses is")
p.equation(theta_hs, theta_tu + H * g_n * beta**2, sr="За најтоплију тачку намотаја важи", en="For the winding's hot spot")
cooler.air_balance(P, (theta_hv, theta_tv))
cooler.oil_balance(P, (theta_tu, theta_hu))
cooler.exchange(P, KS, (theta_tu, theta_hu), (theta_hv, theta_tv))
p.ask(beta)
p.report(cooler.KS_n)
p.prefer(beta > 0.8, beta < 1.4)
p.turn(theta_hs, theta_hv, reduction, g_n, set=beta)
