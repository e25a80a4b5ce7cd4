from derive import Problem
from derive.heat.cooler import Cooler

p = Problem("transformer-load", sr="Дозвољено оптерећење трансформатора", en="Permissible load of a transformer")
cooler = Cooler(p, oil=(85, 78.9), air=(40, 60.8), power=220, conductance_unit="W/K")
n = p.given("n", "4", vary=(2, 6, 1), whole=True, sr="број хладњака", en="number of coolers")
margin = cooler.given("margin", "1.3", vary=(1.1, 1.4, 0.05))
R = p.given("R", "5", vary=(4, 8, 1), at_least=0, sr="однос номиналних губитака услед оптерећења и губитака у језгру", en="ratio of the rated load losses to the core losses")
reduction = cooler.given("reduction", "20 %", vary=(10, 35, 5), at_least=0, below=100)
H = p.given("H", "1.3", choose=[1.1, 1.2, 1.3, 1.4], at_least=0, sr="фактор најтоплије тачке", en="hot-spot factor")
g_n = p.given("g_n", "17 K", vary=(14, 22, 1), at_least=0, sr="номинална разлика температура намотаја и уља", en="rated winding-to-oil temperature difference")
theta_hv = cooler.given("theta_hv", "20 degC", vary=(5, 35, 5))
theta_hs = p.given("theta_hs", "98 degC", choose=[98, 105, 110, 120], above=theta_hv, sr="температура најтоплије тачке", en="hot-spot temperature")
beta = p.unknown("beta", sr="релативно струјно оптерећење", en="per-unit load current")
P_gn = p.unknown("P_gn", "kW", sr="номинална снага губитака", en="rated total loss")
KS = cooler.unknown("KS", "W/K")
theta_tu = cooler.unknown("theta_tu", "degC", above=theta_hv)
P_1 = p.unknown("P_1", "kW", sr="снага хладњака при номиналним губицима", en="power of a cooler at rated losses")
warmed = p.unknown("theta_tv1", "degC", above=theta_hv, sr="излазна температура ваздуха при номиналним губицима", en="air outlet temperature at rated losses")
hot = p.unknown("theta_tu1", "degC", above=theta_hv, sr="улазна температура уља при номиналним губицима", en="oil inlet temperature at rated losses")
cooled = p.unknown("theta_hu1", "degC", above=warmed, sr="излазна температура уља при номиналним губицима", en="oil outlet temperature at rated losses")

p.statement(
    sr="Број таквих хладњака је {n} и они одводе све губитке. Однос њихове укупне номиналне снаге и номиналних губитака је {margin}, а однос номиналних "
       "губитака услед оптерећења и сталних губитака у језгру је {R}. Средња температура намотаја је при номиналној струји за {g_n} виша од средње температуре "
       "уља; та разлика и губици услед оптерећења сразмерни су квадрату струје. Најтоплија тачка намотаја топлија је од уља на уласку у хладњаке "
       "за ту разлику помножену фактором {H}.",
    en="The transformer has {n} such coolers, which remove all its losses. The ratio of their total rated power to the rated losses is {margin}, and the ratio of the "
       "rated load losses to the constant core losses is {R}. At the rated current the mean winding temperature exceeds the mean oil temperature by {g_n}; that "
       "difference and the load losses are proportional to the square of the current. The hot spot of the winding is hotter than the oil entering the coolers "
       "by that difference times a factor {H}.")
p.statement(
    sr="Због запрљања је коефицијент проласка топлоте хладњака за {reduction} мањи од номиналног. Протоци су номинални, ваздух у хладњаке улази са температуром "
       "{theta_hv}, а најтоплија тачка има температуру {theta_hs}.",
    en="Fouling has cut the coolers' overall heat-transfer coefficient by {reduction}. The flows have their rated values, the air enters the coolers at "
       "{theta_hv}, and the hot spot is at {theta_hs}.")
cooler.rated_point()
cooler.fouling(KS, reduction)
p.equation(P_gn, n * cooler.P_n / margin, sr="Номинални губици трансформатора следе из укупне номиналне снаге хладњака",
           en="The transformer's rated losses follow from the total rated power of the coolers")
p.equation(P_1, P_gn / n, sr="Најпре се одређују температуре при тим губицима (индекс 1). Један хладњак тада одводи снагу",
           en="First find the temperatures at these losses (subscript 1), when each cooler removes a power")
cooler.air_balance(P_1, (theta_hv, warmed))
cooler.oil_balance(P_1, (hot, cooled))
inlet_difference = cooler.decay(KS, (hot, cooled), (theta_hv, warmed), tail="_1")
p.part(sr="Оптерећење", en="The load")
p.equation(theta_tu, theta_hv + inlet_difference * (1 + R * beta**2) / (1 + R),
           sr="При сталним протоцима све разлике температура у хладњаку сразмерне су губицима. Губици у језгру су стални, а остали расту са квадратом "
              "релативног оптерећења {beta}, па је улазна температура уља",
           en="At constant flows every temperature difference in a cooler is proportional to the losses. The core losses are constant and the others grow with the "
              "square of the per-unit load {beta}, so the oil inlet temperature is")
p.equation(theta_hs, theta_tu + H * g_n * beta**2,
           sr="На њу се додаје пораст температуре најтоплије тачке изнад уља", en="The rise of the hot spot above the oil adds to this")
p.require(theta_hs > theta_hv + inlet_difference / (1 + R),
          sr="већ сами губици у језгру загревају уље изнад задате температуре најтоплије тачке", en="the core losses alone heat the oil above the given hot-spot temperature")
p.ask(beta)
p.report(cooler.KS_n)
p.prefer(beta > 0.8, beta < 1.4)
p.turn(theta_hs, theta_hv, reduction, g_n, set=beta)
