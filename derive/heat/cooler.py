"""An oil-air cooler known by its rated data. Indices: tu hot oil, hu cooled oil, hv cold air, tv warmed air."""

import math
from typing import Any

from sympy import Expr, exp, log

from derive.figures import Picture, Sketch
from derive.heat.exchangers import end_differences, exchanged_power, outlet_difference
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.words import Text

Stream = tuple[Expr, Expr]
"""The temperatures of a fluid at its inlet and at its outlet."""

_NAMES = {
    "theta_tu": ("улазна температура уља", "oil inlet temperature"),
    "theta_hu": ("излазна температура уља", "oil outlet temperature"),
    "theta_hv": ("улазна температура ваздуха", "air inlet temperature"),
    "theta_tv": ("излазна температура ваздуха", "air outlet temperature"),
    "reduction": ("релативно смањење коефицијента проласка топлоте", "relative reduction in the overall coefficient"),
    "KS": ("проводност запрљаног хладњака", "conductance of the fouled cooler"),
    "P": ("снага хлађења", "cooling power"),
    "margin": ("однос номиналне снаге хлађења и номиналних губитака", "ratio of rated cooling power to rated losses"),
    "oil_flow": ("однос стварног и номиналног протока уља", "ratio of the actual oil flow to the rated one"),
}
_SYMBOLS: dict[str, Text] = {"reduction": "r", "margin": "k", "oil_flow": "k_Q", "KS": ("G_z", "G_f")}


class Cooler:
    """Declares the rated data, in °C and kW, with variants near them, and opens the statement with them."""

    def __init__(
        self, p: Problem, oil: tuple[float, float], air: tuple[float, float], power: float,
        counterflow: bool = False, conductance_unit: str = "kW/K",
    ) -> None:  # fmt: skip
        self._p, self._counterflow = p, counterflow
        hot = self._rated("theta_tu", oil[0], (-2, 3, 1))
        cooled = self._rated("theta_hu", oil[1], (-4, 1, 0.5), below=hot)
        cold = self._rated("theta_hv", air[0], (-5, 0, 5), below=cooled)
        warmed = self._rated("theta_tv", air[1], (-5, 3, 0.5), above=cold, below=hot if counterflow else cooled)
        self.rated_oil, self.rated_air = (hot, cooled), (cold, warmed)
        self.P_n = p.given(
            "P_n", f"{power} kW", vary=(power - 60, power + 90, 10),
            sr="номинална снага хладњака", en="rated power of the cooler",
        )  # fmt: skip
        self.KS_n = p.unknown(
            "KS_n", conductance_unit, symbol="G_n",
            sr="проводност чистог хладњака", en="conductance of the clean cooler",
        )  # fmt: skip
        self.C_u = p.unknown(
            "C_u", conductance_unit,
            sr="топлотни капацитет номиналног протока уља", en="heat capacity rate of the rated oil flow",
        )  # fmt: skip
        self.C_v = p.unknown(
            "C_v", conductance_unit,
            sr="топлотни капацитет номиналног протока ваздуха", en="heat capacity rate of the rated air flow",
        )  # fmt: skip
        way = ("супротносмерном", "counterflow") if counterflow else ("истосмерном", "parallel-flow")
        p.statement(
            sr=f"Уље трансформатора хлади се ваздухом у {way[0]} хладњаку од концентричних цеви. При номиналним "
            "протоцима и номиналној снази {P_n} у чистом хладњаку [[theta_tun: уље се охлади са {theta_tun} на "
            "{theta_hun}]] [[theta_tun and theta_hvn: , а]] [[theta_hvn: ваздух се загреје са {theta_hvn} на "
            "{theta_tvn}]]. Параметри уља и ваздуха не зависе од температуре.",
            en=f"The oil of a transformer is cooled by air in a concentric-tube {way[1]} cooler. In the clean cooler, "
            "at the rated flows and the rated power {P_n}, [[theta_tun: the oil cools from {theta_tun} to "
            "{theta_hun}]] [[theta_tun and theta_hvn: , and]] [[theta_hvn: the air warms from {theta_hvn} to "
            "{theta_tvn}]]. The properties of oil and air do not depend on temperature.",
        )

    def given(self, name: str, value: str, **options: Any) -> Quantity:
        """Declares a given of the operating point, with its usual words and symbol."""
        sr, en = _NAMES[name]
        return self._p.given(name, value, symbol=_SYMBOLS.get(name), sr=sr, en=en, **options)

    def unknown(self, name: str, unit: str, **options: Any) -> Quantity:
        """Declares an unknown of the operating point, with its usual words and symbol."""
        sr, en = _NAMES[name]
        return self._p.unknown(name, unit, symbol=_SYMBOLS.get(name), sr=sr, en=en, **options)

    def rated_point(self) -> None:
        """Declares the three balances of rated operation, which give the conductance and both heat capacity rates."""
        p, oil, air = self._p, self.rated_oil, self.rated_air
        p.note(
            case=self.KS_n,
            sr="Површина хладњака и параметри флуида нису дати, али у билансе улазе само њихови производи. Зато се из "
            "номиналних података прво одреде проводност хладњака и топлотни капацитети протока, а затим се иста три "
            "биланса (за уље, за ваздух и за пролазак топлоте) примене на запрљан хладњак.",
            en="The cooler's area and the fluids' properties are not given, but only their products enter the "
            "balances. So the rated data first give the conductance and the heat capacity rates, and the same three "
            "balances (of the oil, of the air and of the transfer) are then applied to the fouled cooler.",
        )
        p.part(sr="Номинални режим", en="Rated operation")
        p.figure(
            "temperatures", lambda: _profiles(self._counterflow),
            sr="Температуре дуж хладњака у номиналном режиму", en="Temperatures along the cooler in rated operation",
        )  # fmt: skip
        ends = self._ends(
            oil, air, "_n",
            sr="У номиналном режиму (слика {figure:temperatures}) разлике температура уља и ваздуха на уласку и "
            "на изласку уља износе",
            en="In rated operation (Figure {figure:temperatures}) the oil-to-air temperature differences at the oil "
            "inlet and outlet are",
        )  # fmt: skip
        p.equation(
            self.P_n, exchanged_power(self.KS_n, *ends),
            sr="Проводност чистог хладњака, $KS_n = K_n S$, производ је коефицијента проласка топлоте и површине. "
            "Разлика температура дуж хладњака мења се експоненцијално, па снагу одређује средња "
            "логаритамска разлика",
            en="The clean cooler's conductance, $KS_n = K_n S$, is its overall coefficient times its area. The "
            "temperature difference changes exponentially along the cooler, so its log-mean sets the power",
        )  # fmt: skip
        p.equation(
            self.P_n, self.C_u * (oil[0] - oil[1]),
            sr="Уље предаје номиналну снагу. Из његовог биланса следи топлотни капацитет протока уља, "
            "производ густине, запреминског протока и специфичне топлоте, $C_u = rho_u Q_u c_pu$",
            en="The oil gives up the rated power. Its balance gives its heat capacity rate, $C_u = rho_u Q_u c_pu$",
        )  # fmt: skip
        p.equation(
            self.P_n, self.C_v * (air[1] - air[0]),
            sr="Исту снагу прима ваздух, па из његовог биланса следи топлотни капацитет протока ваздуха, "
            "$C_v = rho_v Q_v c_pv$",
            en="The air takes up the same power, and its balance gives its heat capacity rate, "
            "$C_v = rho_v Q_v c_pv$",
        )  # fmt: skip
        p.part(sr="Запрљан хладњак", en="The fouled cooler")

    def differences(self, *, oil: Stream, air: Stream) -> tuple[Quantity, Quantity]:
        """Declares the oil-to-air differences of the operating point, where the oil enters and where it leaves."""
        return self._ends(oil, air)

    def inlet_difference(
        self, *, power: Quantity, conductance: Quantity, oil_rate: Expr, tail: str = ""
    ) -> tuple[Quantity, Quantity, Quantity]:
        """Declares the balances for parallel flow at a known power.

        Returns the oil-to-air difference at the inlet, the oil's drop and the air's rise.
        """
        p = self._p
        drop = p.unknown("dT_oil", "K", symbol=("δϑ_u", "Δϑ_oil"), sr="пад температуре уља", en="oil's drop")
        rise = p.unknown("dT_air", "K", symbol=("δϑ_v", "Δϑ_air"), sr="пораст температуре ваздуха", en="air's rise")
        entering, leaving = self._end_unknowns(
            tail, sr="разлика температура на изласку уља", en="temperature difference at the oil outlet"
        )
        z = p.unknown("z", sr="логаритам односа крајњих разлика", en="logarithm of the end differences' ratio")
        p.maths("exchange", power, exchanged_power(conductance, entering, leaving).expression)
        p.maths("ends_ratio", z, log(entering / leaving))
        p.equation(drop, power / oil_rate, sr="Предајући снагу, уље се охлади за", en="The oil cools by")
        p.equation(rise, power / self.C_v, sr="Ваздух се загреје за", en="The air warms by")
        ends = f"{{{entering.name}}}", f"{{{leaving.name}}}"
        p.equation(
            entering - leaving, drop + rise,
            sr=f"Разлике температура уља и ваздуха на уласку, {ends[0]}, и на изласку, {ends[1]}, нису познате. Флуиди "
            "теку у истом смеру, па се разлика дуж хладњака смањи за збир те две промене",
            en=f"The oil-to-air differences at the inlet, {ends[0]}, and at the outlet, {ends[1]}, are not known. The "
            "fluids flow the same way, so along the cooler their difference narrows by both changes",
        )  # fmt: skip
        p.display(
            "{exchange}",
            "{ends_ratio}",
            sr="Тиме је познат бројилац средње логаритамске разлике у изразу за снагу. Непознат је само логаритам, {z}",
            en="So the numerator of the log-mean in the power is known. Only the logarithm, {z}, is not",
        )
        p.equation(power, conductance * (drop + rise) / z, sr="Са тим ознакама је", en="In these terms")
        p.equation(
            leaving, entering * exp(-z),
            sr="Антилогаритмовањем се добија друга веза између крајњих разлика",
            en="Exponentiating gives a second relation between the end differences",
        )  # fmt: skip
        return entering, drop, rise

    # Teachers' copies of earlier problem files call the five methods below.

    def air_balance(self, power: Expr, air: Stream) -> None:
        self._p.equation(
            power, self.C_v * (air[1] - air[0]),
            sr="Проток ваздуха кроз запрљан хладњак је номиналан, па биланс снага за ваздух гласи",
            en="The air flow through the fouled cooler has its rated value, so the energy balance of the air is",
        )  # fmt: skip

    def oil_balance(self, power: Expr, oil: Stream, relative_flow: Expr | None = None) -> None:
        if relative_flow is None:
            rate, sr, en = self.C_u, "И проток уља је номиналан, па важи", "The oil flow is unchanged too, so"
        else:
            rate = relative_flow * self.C_u
            sr = "Проток уља једнак је производу номиналног протока и фактора {oil_flow}, па биланс снага за уље гласи"
            en = "The oil flow is {oil_flow} times its rated value, so the energy balance of the oil is"
        self._p.equation(power, rate * (oil[0] - oil[1]), sr=sr, en=en)

    def exchange(self, power: Expr, conductance: Expr, oil: Stream, air: Stream) -> None:
        """Declares the log-mean balance of the operating point."""
        self._p.equation(
            power, exchanged_power(conductance, *self._ends(oil, air)),
            sr="И у овом режиму снагу одређује средња логаритамска разлика температура",
            en="The power is again set by the log-mean temperature difference",
        )  # fmt: skip

    def decay(self, conductance: Expr, oil: Stream, air: Stream, relative_flow: Expr | int = 1, tail: str = "") -> Expr:
        """Replaces `exchange` for parallel flow when temperatures are sought. Returns the inlet difference."""
        p = self._p
        exponent = p.unknown("z", sr="укупан изложилац", en="exponent for the whole cooler")
        p.equation(
            exponent, conductance * (1 / (relative_flow * self.C_u) + 1 / self.C_v),
            sr="При истосмерном току разлика температура уља и ваздуха експоненцијално опада дуж хладњака (отуда и "
            "средња логаритамска разлика). За цео хладњак изложилац је",
            en="In parallel flow the oil-to-air temperature difference decays exponentially along the cooler (hence "
            "the log-mean difference). For the whole cooler the exponent is",
        )  # fmt: skip
        entering, leaving = self._ends(oil, air, tail)
        p.equation(leaving, outlet_difference(entering, exponent))
        return entering

    def fouling(self, conductance: Expr, reduction: Expr) -> None:
        self._p.equation(
            conductance, (1 - reduction) * self.KS_n,
            sr="Површина $S$ се не мења, па се проводност мења у истом односу као коефицијент проласка топлоте $K$",
            en="The area $S$ does not change, so the conductance changes in proportion to the overall coefficient $K$",
        )  # fmt: skip

    def _rated(self, name: str, value: float, around: tuple[float, float, float], **bounds: Any) -> Quantity:
        (sr, en), (down, up, step) = _NAMES[name], around
        return self._p.given(
            f"{name}n", f"{value} degC", vary=(round(value) + down, round(value) + up, step),
            sr=f"номинална {sr}", en=f"rated {en}", **bounds,
        )  # fmt: skip

    def _ends(
        self, oil: Stream, air: Stream, tail: str = "",
        sr: str = "Разлике температура на крајевима запрљаног хладњака су",
        en: str = "The temperature differences at the ends of the fouled cooler are",
    ) -> tuple[Quantity, Quantity]:  # fmt: skip
        p, (entering, leaving) = self._p, self._end_unknowns(tail)
        first, second = end_differences(oil, air, self._counterflow)
        p.equation(entering, first, sr=sr, en=en)
        p.equation(leaving, second)
        return entering, leaving

    def _end_unknowns(self, tail: str, **leaving: Any) -> tuple[Quantity, Quantity]:
        entering = self._p.unknown(
            f"dT_in{tail}", "K", symbol=(f"Δϑ_ul{tail}", f"Δϑ_in{tail}"),
            sr="разлика температура на уласку уља", en="temperature difference at the oil inlet",
        )  # fmt: skip
        return entering, self._p.unknown(f"dT_out{tail}", "K", symbol=(f"Δϑ_izl{tail}", f"Δϑ_out{tail}"), **leaving)


def _profiles(counterflow: bool) -> Picture:
    shares = [step / 20 for step in range(21)]
    done = [(1 - math.exp(-1.5 * share)) / (1 - math.exp(-1.5)) for share in shares]
    oil = [(60 * share, 30 - 6 * part) for share, part in zip(shares, done, strict=True)]
    air = [(60 * share, 4 + 11 * part) for share, part in zip(shares, done, strict=True)]
    if counterflow:
        oil, air = [(60 - x, 54 - y) for x, y in reversed(oil)], [(60 - x, y) for x, y in air]
    sketch = Sketch().axis((0, 0), (0, 37), "$theta$").axis((0, 0), (70, 0), "$x$")
    sketch.line((60, 0), (60, 33), style="dashed")
    for points, style, inlet, outlet in (
        (oil, "hot", "{theta_tun}", "{theta_hun}"),
        (air, "cold", "{theta_hvn}", "{theta_tvn}"),
    ):
        sketch.line(*points, style=style).arrow(points[9], points[11], style=style)
        for point, label in ((points[0], inlet), (points[-1], outlet)):
            sketch.dot(point, label, "e" if point[0] else "w")
    sketch.label((30, oil[10][1] + 1), ("уље", "oil"), "n").label((30, air[10][1] - 2), ("ваздух", "air"), "s")
    return sketch.picture()
