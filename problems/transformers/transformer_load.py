from derive import Problem
from derive.heat.cooler import Cooler
from derive.heat.exchangers import exchanged_power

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
P = p.unknown("P", "kW", sr="снага једног хладњака", en="power of one cooler")
theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv)
theta_hu = cooler.unknown("theta_hu", "degC", above=theta_tv)

p.statement(
    sr="Број таквих хладњака је {n} и они одводе све губитке. Однос њихове укупне номиналне снаге и номиналних губитака је {margin}, а однос номиналних губитака услед "
    "оптерећења и сталних губитака у језгру је {R}. Средња температура намотаја је при номиналној струји за {g_n} виша од средње температуре уља; та разлика и губици услед "
    "оптерећења сразмерни су квадрату струје. Најтоплија тачка намотаја топлија је од уља на уласку у хладњаке за ту разлику помножену фактором {H}.",
    en="The transformer has {n} such coolers, which remove all its losses. The ratio of their total rated power to the rated losses is {margin}, and the ratio of the rated load "
    "losses to the constant core losses is {R}. At the rated current the mean winding temperature exceeds the mean oil temperature by {g_n}; that difference and the load losses "
    "are proportional to the square of the current. The hot spot of the winding is hotter than the oil entering the coolers by that difference times a factor {H}.",
)
p.statement(
    sr="Због запрљања је коефицијент проласка топлоте хладњака за {reduction} мањи од номиналног. Протоци су номинални, ваздух у хладњаке улази са температуром {theta_hv}, а "
    "најтоплија тачка има температуру {theta_hs}.",
    en="Fouling has cut the coolers' overall heat-transfer coefficient by {reduction}. The flows have their rated values, the air enters the coolers at {theta_hv}, and the hot "
    "spot is at {theta_hs}.",
)
cooler.rated_point()
p.equation(
    KS,
    (1 - reduction) * cooler.KS_n,
    sr="Површина $S$ се не мења, па се производ $KS$ мења у истом односу као коефицијент проласка топлоте $K$",
    en="The area $S$ does not change, so the product $KS$ changes in proportion to the overall coefficient $K$",
)
p.equation(
    P_gn,
    n * cooler.P_n / margin,
    sr="Номинални губици трансформатора следе из укупне номиналне снаге хладњака",
    en="The transformer's rated losses follow from the total rated power of the coolers",
)
p.equation(
    P,
    P_gn / n * (1 + R * beta**2) / (1 + R),
    sr="Од тих губитака, део $1/(1 + R)$ је у језгру и не зависи од оптерећења, а део $R/(1 + R)$ расте са квадратом релативне струје {beta}. Сваки хладњак зато одводи снагу",
    en="Of these losses, the part $1/(1 + R)$ is in the core and does not depend on the load, and the part $R/(1 + R)$ grows with the square of the per-unit current {beta}. "
    "Each cooler therefore removes the power",
)
p.equation(
    P,
    cooler.C_v * (theta_tv - theta_hv),
    sr="Проток ваздуха је номиналан, па се {C_v} не мења. Загревајући се до температуре {theta_tv}, ваздух прима снагу",
    en="The air flow has its rated value, so {C_v} is unchanged. In warming to {theta_tv}, the air takes up the power",
)
p.equation(
    P,
    cooler.C_u * (theta_tu - theta_hu),
    sr="И проток уља је номиналан, а уље, хладећи се са {theta_tu} на {theta_hu}, предаје снагу",
    en="The oil flow is at its rated value too, and in cooling from {theta_tu} to {theta_hu} the oil gives up the power",
)
dT_in, dT_out = cooler.differences(oil=(theta_tu, theta_hu), air=(theta_hv, theta_tv))
p.equation(
    P,
    exchanged_power(KS, dT_in, dT_out),
    sr="Иста снага пролази кроз запрљани зид, са производом {KS}, под дејством средње логаритамске разлике температура",
    en="The same power crosses the fouled wall, whose product is {KS}, driven by the log-mean temperature difference",
)
p.equation(
    theta_hs,
    theta_tu + H * g_n * beta**2,
    sr="Најтоплија тачка топлија је од уља на уласку у хладњаке за пораст који и сам расте са квадратом струје",
    en="The hot spot exceeds the oil that enters the coolers by a rise that also grows with the square of the current",
)
p.conclude(
    when=beta > 1,
    sr="Трансформатор сме трајно да носи релативну струју {beta:value}, већу од номиналне: тек тада најтоплија тачка достиже {theta_hs:number}.",
    en="The transformer may carry a per-unit current {beta:value} continuously, which is above its rating: only then does the hot spot reach {theta_hs:number}.",
)
p.conclude(
    when=beta <= 1,
    sr="Релативна струја мора се ограничити на {beta:value}, јер већ тада најтоплија тачка достиже {theta_hs:number}.",
    en="The per-unit current must be held to {beta:value}, since the hot spot already reaches {theta_hs:number} there.",
)
p.conclude(sr="Хладнији ваздух дозвољава веће оптерећење, а запрљање га смањује.", en="Colder air allows a higher load, and fouling lowers it.")
p.ask(beta)
p.report(cooler.KS_n)
p.prefer(beta > 0.8, beta < 1.4)
p.turn(theta_hs, theta_hv, reduction, g_n, set=beta)
