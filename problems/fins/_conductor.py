"""A conductor that generates heat along its whole length. Its first zone is not cooled, and oil cools the others."""

from itertools import pairwise

from derive.heat.surfaces import convection


def oil_coefficient(p, name, value, vary, zone):
    return p.given(name, value, vary=vary, sr=f"коефицијент преласка топлоте у зони {zone}", en=f"convection coefficient in zone {zone}")


class Conductor:
    def __init__(self, p):
        self.p = p
        self.q_v = p.given("q_v", "2.5e5 W/m^3", vary=(1.5e5, 3.5e5, 0.25e5), at_least=0, sr="запреминска густина снаге губитака", en="loss per unit volume")
        self.lam = p.given("lam", "390 W/(m*K)", choose=[237, 390], sr="топлотна проводност проводника", en="thermal conductivity of the conductor")
        self.O = p.given("O", "14 mm", vary=(12, 20, 2), sr="хлађени део обима пресека", en="cooled perimeter of the cross-section")
        self.S = p.given("S", "60 mm^2", vary=(40, 80, 10), sr="површина попречног пресека", en="area of the cross-section")
        self.x = p.coordinate("x", "mm")

    def zones(self, ends, oils, labels="1234"):
        """The profile in each zone, from where the zones end and from (coefficient, oil temperature) for each cooled one."""
        p, x = self.p, self.x
        profiles = [
            p.function(f"theta_{label}", "degC", x, over, sr=f"расподела температуре у зони {label}", en=f"temperature profile in zone {label}")
            for label, over in zip(labels, pairwise([0, *ends]), strict=False)]
        gained = [self.lam * self.S * theta.slope(x, 2) + self.q_v * self.S for theta in profiles]
        p.equation(gained[0], 0,
                   sr=f"Елементарни део дужине $dx$ прима топлоту провођењем и генерише губитке. У зони {labels[0]} он уљу не предаје ништа, па биланс по јединици дужине гласи",
                   en=f"An element of length $dx$ gains heat by conduction and from its own losses. In zone {labels[0]} it gives none to the oil, so per unit length")
        for index, (alpha, oil) in enumerate(oils, 1):
            label = labels[index]
            sr, en = (f"Исти биланс важи у зони {label}", f"The same balance holds in zone {label}") if index > 1 else (
                f"У зони {label} уље струјањем односи и губитке и топлоту доведену провођењем", f"In zone {label} the oil carries off both the heat conducted in and the losses")
            p.group(f"theta_inf_{label}", "degC", oil + self.q_v * self.S / (alpha * self.O),
                    sr=f"температура коју би зона {label} имала без провођења дуж проводника",
                    en=f"temperature that zone {label} would have with no conduction along it")
            p.equation(gained[index], convection(alpha, self.O, profiles[index](x), oil), sr=sr, en=en)
        return profiles

    def join(self, profiles):
        for index, (first, second) in enumerate(pairwise(profiles)):
            words = {} if index else {"sr": "На граници суседних зона једнаке су температуре, а и снаге провођења, дакле и изводи температуре",
                                      "en": "Where two zones meet, the temperatures are equal, and so are the conducted powers and hence the slopes"}
            joint = first.over[1]
            self.p.condition(first(joint), second(joint), **words)
            self.p.condition(first.slope(joint), second.slope(joint))
