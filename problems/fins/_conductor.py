"""A conductor that generates heat along its whole length. Its first zone is not cooled, and oil cools the others."""

from itertools import pairwise

from sympy import Derivative

from derive.figures import element


class Conductor:
    def __init__(self, p):
        self.p = p
        self.q_v = p.given("q_v", "2.5e5 W/m^3", vary=(1.5e5, 3.5e5, 0.25e5), at_least=0, sr="запреминска густина снаге губитака", en="rate of heat generation per unit volume")
        self.lam = p.given("lam", "390 W/(m*K)", choose=[237, 390], sr="топлотна проводност проводника", en="thermal conductivity of the conductor")
        self.O = p.given("O", "14 mm", vary=(12, 20, 2), sr="хлађени део обима пресека", en="cooled perimeter of the cross-section")
        self.S = p.given("S", "60 mm^2", vary=(40, 80, 10), sr="површина попречног пресека", en="area of the cross-section")
        self.x = p.coordinate("x", "mm")

    def zones(self, ends, oils, labels="1234"):
        """The profile in each zone, from where the zones end and from (coefficient, oil temperature) for each cooled one."""
        p, x = self.p, self.x
        profiles = [
            p.function(f"theta_{label}", "degC", x, over, sr=f"расподела температуре у зони {label}", en=f"temperature profile in zone {label}")
            for label, over in zip(labels, pairwise([0, *ends]), strict=False)
        ]
        gained = [self.lam * self.S * theta.slope(x, 2) + self.q_v * self.S for theta in profiles]
        p.figure(
            "element",
            lambda: element("$q_x$", "$q_x + dq_x$", inside="$q_v S dx$", lost=("$dq_str$", "$dq_conv$"), fill="heated"),
            sr="Биланс снага елементарног дела проводника",
            en="The power balance of an element of the conductor",
        )
        curvature = Derivative(p.coordinate("theta", "degC"), x, 2)
        p.maths("increment", p.coordinate("change", "W", symbol="dq_x"), -self.lam * self.S * curvature * p.coordinate("length", "mm", symbol="dx"))
        p.note(
            sr="У елементарни део дужине $dx$ (слика {figure:element}) по Фуријеовом закону улази снага $q_x = -lam S (dtheta/dx)$, а из њега излази $q_x + dq_x$. Пресек је "
            "сталан, па је прираштај {increment}.",
            en="By Fourier's law the power $q_x = -lam S (dtheta/dx)$ enters an element of length $dx$ (Figure {figure:element}), and $q_x + dq_x$ leaves it. The section is "
            "uniform, so the increment is {increment}.",
        )
        p.note(
            sr="У том делу генерише се снага $q_v S dx$, а уље са површине $O dx$ по Њутновом закону односи $dq_str = alpha O (theta - theta_f) dx$, где је "
            "$theta_f$ температура уља, а $alpha$ коефицијент преласка топлоте у посматраној зони.",
            en="The element generates $q_v S dx$, and by Newton's law the oil takes $dq_conv = alpha O (theta - theta_f) dx$ from its area $O dx$, where $theta_f$ "
            "is the oil's temperature and $alpha$ the convection coefficient in the zone at hand.",
        )
        p.note(
            sr="У устаљеном стању је $q_v S dx - dq_x = dq_str$. Заменом ових снага и дељењем са $dx$ добија се једначина за сваку зону; индекс уз температуру је ознака зоне.",
            en="In the steady state $q_v S dx - dq_x = dq_conv$. Putting these powers in and dividing by $dx$ gives an equation for each zone, which the subscript names.",
        )
        p.equation(
            gained[0],
            0,
            sr=f"У зони {labels[0]} елементарни део, температуре {{{profiles[0].name}}}, не предаје топлоту уљу",
            en=f"In zone {labels[0]} the element, at {{{profiles[0].name}}}, gives no heat to the oil",
        )
        for index, (alpha, oil) in enumerate(oils, 1):
            label, theta = labels[index], f"{{{profiles[index].name}}}"
            sr, en = (
                (f"Исти биланс важи у зони {label}, за температуру {theta}", f"The same balance holds in zone {label}, for the temperature {theta}")
                if index > 1
                else (
                    f"У зони {label}, температуре {theta}, уље струјањем односи и губитке и топлоту доведену провођењем",
                    f"In zone {label}, at {theta}, the oil carries off both the heat conducted in and the losses",
                )
            )
            p.equation(gained[index], alpha * self.O * (profiles[index](x) - oil), sr=sr, en=en)
            p.group(
                f"theta_inf_{label}",
                "degC",
                oil + self.q_v * self.S / (alpha * self.O),
                sr=f"температура коју би зона {label} имала без провођења дуж проводника",
                en=f"temperature that zone {label} would have with no conduction along it",
            )
        p.box_equations(*profiles)
        return profiles

    def join(self, profiles):
        for index, (first, second) in enumerate(pairwise(profiles)):
            words = (
                {}
                if index
                else {
                    "sr": "На граници суседних зона једнаке су температуре и снаге провођења, па тиме и изводи температуре",
                    "en": "Where two zones meet, the temperature and the conducted power are continuous, and hence so is the temperature gradient",
                }
            )
            joint = first.over[1]
            self.p.condition(first(joint), second(joint), **words)
            self.p.condition(first.slope(joint), second.slope(joint))
