"""The cooler that the exams share, and the questions that several of them ask about it."""

from derive import constant
from derive.heat.cooler import Cooler

RATED = {"oil": (102, 95.9), "air": (40, 64.55), "power": 210}


def ask_for_fouling(p, cooler, KS):
    reduction = cooler.unknown("reduction", "%", signed=True, below=100)
    p.equation(reduction, 1 - KS / cooler.KS_n, sr="Површина $S$ се не мења, па је релативно смањење коефицијента проласка топлоте $K$",
               en="The area $S$ does not change, so the relative reduction in the overall coefficient $K$ is")
    p.note(when=reduction < 0, sr="Негативна вредност значи да је коефицијент проласка топлоте већи од номиналног: ови подаци не указују на запрљање.",
           en="A negative value means that the overall coefficient is above its rated value: these data show no fouling.")
    p.ask(reduction)
    p.prefer(reduction > 0.05, reduction < 0.55)
    return reduction


def at_rated_losses(p, cooler, margin):
    """The power of a cooler that is rated `margin` times the transformer's losses."""
    P = cooler.unknown("P", "kW")
    p.statement(sr="Хладњак одводи све губитке трансформатора. Однос номиналне снаге хладњака и номиналних губитака је {margin}.",
                en="The cooler removes all the losses of the transformer. The ratio of the cooler's rated power to the rated losses is {margin}.")
    p.equation(P, cooler.P_n / margin, sr="Хладњак одводи номиналне губитке трансформатора", en="The cooler removes the transformer's rated losses")
    return P


def ask_for_oil_temperatures(p, relative_flow, flows):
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
    P = at_rated_losses(p, cooler, margin)
    p.statement(
        sr="Трансформатор ради са номиналним губицима, а ваздух у хладњак улази са температуром {theta_hv}. Проток ваздуха је номиналан, а однос протока уља "
           "и његове номиналне вредности је {oil_flow}. Хладњак је запрљан, па је у том режиму његов коефицијент проласка топлоте за {reduction} мањи од номиналног.",
        en="The transformer runs at rated losses, and the air enters the cooler at {theta_hv}. The air flow has its rated value, and the oil flow is "
           "{oil_flow} times its rated value. The cooler is fouled, so that its overall heat-transfer coefficient is now below the rated value by {reduction}.")
    cooler.fouling(KS, reduction)
    cooler.air_balance(P, (theta_hv, theta_tv))
    cooler.oil_balance(P, (theta_tu, theta_hu), oil_flow)
    cooler.decay(KS, (theta_tu, theta_hu), (theta_hv, theta_tv), oil_flow)
    p.ask(theta_tu, theta_hu, sr="Одредити температуре уља на уласку у хладњак ({theta_tu}) и на изласку из њега ({theta_hu}).",
          en="Find the temperatures of the oil where it enters the cooler ({theta_tu}) and where it leaves ({theta_hu}).")
    p.prefer(theta_tu < constant("105 degC"))
    p.turn(reduction, theta_hv, margin, set=theta_tu)
    p.turn(reduction, set=theta_hu)
