"""The cooler that the exams share, and the questions that several of them ask about it."""

from derive import constant
from derive.heat.cooler import Cooler

RATED = {"oil": (102, 95.9), "air": (40, 64.55), "power": 210}


def ask_for_fouling(p, reduction):
    p.conclude(
        when=reduction > 0,
        sr="Запрљање је смањило коефицијент проласка топлоте за {reduction:number}. За исту снагу хладњаку је зато потребна већа разлика температура, па је уље топлије него што "
        "би у истим условима било са чистим хладњаком.",
        en="Fouling has cut the overall coefficient by {reduction:number}. The cooler therefore needs a larger temperature difference for the same power, and the oil runs "
        "hotter than it would with a clean one in the same conditions.",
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
    theta_tu = cooler.unknown("theta_tu", "degC", above=theta_hv)
    theta_hu = cooler.unknown("theta_hu", "degC", above=theta_hv)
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
        sr="Површина $S$ се не мења, па се проводност мења у истом односу као коефицијент проласка топлоте $K$",
        en="The area $S$ does not change, so the conductance changes in proportion to the overall coefficient $K$",
    )
    p.note(
        sr="Проток ваздуха је номиналан, па {C_v} остаје исто, а топлотни капацитет протока уља мења се сразмерно протоку и износи $oil_flow C_u$.",
        en="The air flow has its rated value, so {C_v} is unchanged, while the oil's heat capacity rate follows its flow and becomes $oil_flow C_u$.",
    )
    dT_in, dT_oil = cooler.inlet_difference(power=P, conductance=KS, oil_rate=oil_flow * cooler.C_u)
    p.equation(theta_tu, theta_hv + dT_in, sr="Уље на уласку је за толико топлије од ваздуха", en="The entering oil is that much hotter than the air")
    p.equation(theta_hu, theta_tu - dT_oil, sr="На изласку је хладније за {dT_oil}", en="It leaves colder by {dT_oil}")
    p.conclude(
        sr="Да би запрљан хладњак одвео губитке, уље мора да улази са {theta_tu:value} и да излази са {theta_hu:value}.",
        en="For the fouled cooler to remove the losses, the oil must enter at {theta_tu:value} and leave at {theta_hu:value}.",
    )
    p.conclude(
        sr="Пад температуре уља, {dT_oil:number}, одређују само снага и проток: мањи проток га повећава, а запрљање подиже обе температуре подједнако.",
        en="The oil's drop, {dT_oil:number}, is set by the power and the flow alone: a lower flow widens it, while fouling raises both temperatures equally.",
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
