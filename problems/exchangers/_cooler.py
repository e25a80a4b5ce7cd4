"""The cooler that the exams share, and the questions that several of them ask about it."""

from derive import constant
from derive.heat.cooler import Cooler
from derive.heat.exchangers import exchanged_power

RATED = {"oil": (102, 95.9), "air": (40, 64.55), "power": 210}


def ask_for_fouling(p, reduction):
    p.conclude(
        when=reduction > 0,
        sr="Запрљање је смањило коефицијент проласка топлоте за {reduction:number}. За исту снагу хладњаку је зато потребна већа разлика температура, па је уље топлије него што "
        "би било са чистим хладњаком.",
        en="Fouling has cut the overall coefficient by {reduction:number}. The cooler therefore needs a larger temperature difference for the same power, and the oil runs "
        "hotter than it would with a clean one.",
    )
    p.conclude(
        when=reduction < 0,
        sr="Негативна вредност значи да је коефицијент проласка топлоте већи од номиналног: ови подаци не указују на запрљање.",
        en="A negative value means that the overall coefficient is above its rated value: these data show no fouling.",
    )
    p.ask(reduction)
    p.prefer(reduction > 0.05, reduction < 0.55)


def ask_for_oil_temperatures(p, *, relative_flow, flows):
    cooler = Cooler(p, **RATED)
    margin = cooler.given("margin", "1.3", vary=(1.1, 1.4, 0.05))
    reduction = cooler.given("reduction", "30 %", vary=(15, 40, 5), at_least=0, below=100)
    oil_flow = cooler.given("oil_flow", relative_flow, choose=flows)
    theta_hv = cooler.given("theta_hv", "20 degC", vary=(10, 30, 2))
    theta_tv = cooler.unknown("theta_tv", "degC", above=theta_hv)
    theta_tu = cooler.unknown("theta_tu", "degC", above=theta_hv)
    theta_hu = cooler.unknown("theta_hu", "degC", above=theta_tv)
    KS = cooler.unknown("KS", "kW/K")
    cooler.rated_point()
    P = cooler.unknown("P", "kW")
    p.statement(
        sr="Хладњак одводи све губитке трансформатора. Однос номиналне снаге хладњака и номиналних губитака је {margin}.",
        en="The cooler removes all the losses of the transformer. The ratio of the cooler's rated power to the rated losses is {margin}.",
    )
    p.equation(P, cooler.P_n / margin, sr="Хладњак одводи номиналне губитке трансформатора", en="The cooler removes the transformer's rated losses")
    p.statement(
        sr="Трансформатор ради са номиналним губицима, а ваздух у хладњак улази са температуром {theta_hv}. Проток ваздуха је номиналан, а однос протока уља и његове номиналне "
        "вредности је {oil_flow}. Хладњак је запрљан, па је у том режиму његов коефицијент проласка топлоте за {reduction} мањи од номиналног.",
        en="The transformer runs at rated losses, and the air enters the cooler at {theta_hv}. The air flow has its rated value, and the oil flow is {oil_flow} times its rated "
        "value. The cooler is fouled, so that its overall heat-transfer coefficient is now below the rated value by {reduction}.",
    )
    p.equation(
        KS,
        (1 - reduction) * cooler.KS_n,
        sr="Површина $S$ се не мења, па се производ $KS$ мења у истом односу као коефицијент проласка топлоте $K$",
        en="The area $S$ does not change, so the product $KS$ changes in proportion to the overall coefficient $K$",
    )
    p.equation(
        P,
        cooler.C_v * (theta_tv - theta_hv),
        sr="Проток ваздуха је номиналан, па се {C_v} не мења. Загревајући се до температуре {theta_tv}, ваздух прима снагу",
        en="The air flow has its rated value, so {C_v} is unchanged. In warming to {theta_tv}, the air takes up the power",
    )
    p.equation(
        P,
        oil_flow * cooler.C_u * (theta_tu - theta_hu),
        sr="Топлотни капацитет протока уља мења се сразмерно протоку, па уље, хладећи се до температуре {theta_hu}, предаје снагу",
        en="The oil's heat capacity rate changes in proportion to its flow, so in cooling to {theta_hu} the oil gives up the power",
    )
    dT_in, dT_out = cooler.differences(oil=(theta_tu, theta_hu), air=(theta_hv, theta_tv))
    p.equation(
        P,
        exchanged_power(KS, dT_in, dT_out),
        sr="Иста снага пролази кроз запрљани зид, са производом {KS}, под дејством средње логаритамске разлике температура",
        en="The same power crosses the fouled wall, whose product is {KS}, driven by the log-mean temperature difference",
    )
    p.conclude(
        sr="Да би запрљан хладњак одвео губитке, уље мора да улази са {theta_tu:value} и да излази са {theta_hu:value}.",
        en="For the fouled cooler to remove the losses, the oil must enter at {theta_tu:value} and leave at {theta_hu:value}.",
    )
    p.conclude(
        sr="Разлику улазне и излазне температуре уља одређују само снага и проток; запрљање подиже обе за исто толико.",
        en="The gap between the oil's inlet and outlet temperatures is set by the power and the flow alone; fouling raises both by the same amount.",
    )
    p.ask(
        theta_tu,
        theta_hu,
        sr="Одредити температуре уља на уласку у хладњак ({theta_tu}) и на изласку из њега ({theta_hu}).",
        en="Find the temperatures of the oil where it enters the cooler ({theta_tu}) and where it leaves ({theta_hu}).",
    )
    p.prefer(theta_tu < constant("105 degC"))
    p.turn(reduction, theta_hv, margin, set=theta_tu)
    p.turn(reduction, set=theta_hu)
