"""The power balance of a grid cell, per metre of depth: steady, or by the explicit or the implicit scheme."""

from dataclasses import dataclass, field
from itertools import combinations

import sympy
from sympy import Expr

from derive.heat.grid_cell import Cell, Face
from derive.heat.grid_figure import powers_figure
from derive.heat.surfaces import convection
from derive.model.problem import Problem
from derive.model.quantities import Quantity
from derive.model.script import Law, Slip
from derive.model.words import NO_WORDS, Text, Words

_WHOLE_CELL = Words(
    "Проверите запремину елемента: он не заузима цело поље мреже.",
    "Check the cell's volume: it is smaller than a full cell of the grid.",
)
_WHOLE_FACE = Words(
    "Проверите ширину површи кроз коју се топлота проводи и растојање до суседног чвора.",
    "Check the width of the conducting face and the distance to the neighbouring node.",
)
_NEIGHBOURS = {
    "N": Words("горњем", "upper"),
    "W": Words("левом", "left"),
    "E": Words("десном", "right"),
    "S": Words("доњем", "lower"),
}
_BALANCES = {
    (True, True): Words(
        "Снага која се у елементу генерише једнака је збиру снага које он акумулише и предаје кроз своје површи",
        "The power generated in the cell is the sum of what it stores and what it gives off through its faces",
    ),
    (True, False): Words(
        "Топлота се не генерише, па је збир снага које елемент акумулише и предаје кроз своје површи једнак нули",
        "No heat is generated, so what the cell stores and what it gives off through its faces add up to zero",
    ),
    (False, True): Words(
        "У устаљеном стању елемент кроз своје површи предаје сву снагу која се у њему генерише",
        "In the steady state the cell gives off through its faces all the power generated in it",
    ),
    (False, False): Words(
        "У устаљеном стању и без генерисања топлоте, збир снага које елемент предаје једнак је нули",
        "In the steady state and with no heat generated, the powers that the cell gives off add up to zero",
    ),
}
"""The balance's sentence, by whether the cell stores heat and whether it generates any."""


def _part(share: Expr, step: Expr) -> Expr:
    """A share of a grid step, typed so that it prints as Δx/2 and not as ½ Δx."""
    return step if share == 1 else step / (1 / share)


@dataclass(frozen=True)
class TimeStep:
    """An `explicit` step takes the powers that cross the faces at the old time; an implicit one, at the new."""

    rho: Quantity
    c_p: Quantity
    dt: Quantity
    old: Quantity
    explicit: bool


@dataclass
class NodeBalance:
    """Declares one node's balance in a problem.

    `neighbours` has the temperature for each side of the cell, and `fluid` is (coefficient, temperature).
    """

    p: Problem
    cell: Cell
    theta: Quantity
    lam: Quantity
    dx: Quantity
    dy: Quantity
    neighbours: dict[str, Quantity]
    fluid: tuple[Quantity, Quantity] | None = None
    q_v: Quantity | None = None
    step: TimeStep | None = None
    _terms: dict[Quantity, Expr] = field(default_factory=dict, init=False)

    def declare(self) -> None:
        """Calls `powers`, declares their balance and calls `solve`.

        Teachers' copies of earlier problem files use it.
        """
        generated, stored, given_off = self.powers()
        words = _BALANCES[self.step is not None, self.q_v is not None]
        sides = (generated, stored + given_off)
        self.p.equation(*(sides if self.q_v else sides[::-1]), sr=words.sr, en=words.en)
        self.solve(stored + given_off - generated)

    def powers(self) -> tuple[Expr, Expr, Expr]:
        """Declares and returns the balance's terms: the powers that the cell generates, stores and gives off."""
        stored = ("P'_akum + ", "P'_st + ") if self.step else ("", "")
        absent = ("", "") if self.q_v else ("; овде је прва од њих нула", "; here the first is zero")
        self.p.display(
            (f"P'_gen = {stored[0]}P'_pren", f"P'_gen = {stored[1]}P'_out"),
            sr="Биланс елемента (слика {figure:powers}) повезује снагу која се у њему генерише"
            + ", снагу која се у њему акумулише" * bool(self.step)
            + f" и снаге које из њега одлазе кроз површи{absent[0]}",
            en="The cell's balance (Figure {figure:powers}) ties the power generated in it to "
            + "that stored in it and " * bool(self.step)
            + f"those that leave through its faces{absent[1]}",
        )
        conducted = {face.side: f"{{P_{face.side}}}" for face in self.cell.conducting}
        inside = ["{P_gen}"] * bool(self.q_v) + ["{P_stored}"] * bool(self.step)
        self.p.figure(
            "powers",
            lambda: powers_figure(self.cell, conducted, "{P_conv}", list(inside)),
            sr="Снаге у билансу елемента",
            en="The powers in the cell's balance",
        )
        return self._generated(), self._stored(), self._conducted() + self._convected()

    def solve(self, residual: Expr) -> None:
        """Has the node's temperature written in Fourier and Biot numbers, and adds an explicit step's stability limit.

        `residual` is the balance with all its terms on one side.
        """
        groups = self._groups()
        self.p.express(self.theta, using=groups)
        if self.step and self.step.explicit:
            self._stability(self.step, residual.xreplace(self._terms), groups)

    def _in_steps(self, length: Expr) -> str:
        """A length in grid steps as simple maths for a sentence, such as `dx/2`."""
        top, bottom = (str(each).replace("*", " ") for each in sympy.fraction(length))
        return top if bottom == "1" else f"{top}/({bottom})" if " " in bottom else f"{top}/{bottom}"

    @property
    def _at_faces(self) -> Quantity:
        """The node's temperature in the powers through the faces: the old one in an explicit step."""
        return self.step.old if self.step and self.step.explicit else self.theta

    def _term(self, name: str, symbol: Text, what: Words, law: Law) -> Quantity:
        power = self.p.unknown(name, "W/m", symbol=symbol, signed=True, sr=what.sr, en=what.en)
        self.p.equation(power, law)
        self._terms[power] = law.expression
        return power

    @property
    def _volume(self) -> Expr:
        """The cell's volume per metre.

        A rectangle's is typed as width times height, so that each side keeps its own half.
        """
        xs, ys = zip(*self.cell.corners, strict=True)
        wide, high = max(xs) - min(xs), max(ys) - min(ys)
        if wide * high == self.cell.share:
            return _part(wide, self.dx) * _part(high, self.dy)
        return self.cell.share * self.dx * self.dy

    def _over_volume(self, power: Expr, words: Words) -> Law:
        whole = power / self.cell.share
        return Law(
            power,
            words,
            (Slip(whole, _WHOLE_CELL, Words("запремина целог елемента", "a whole cell's volume")),)
            if self.cell.share != 1
            else (),
        )

    def _generated(self) -> Expr:
        if self.q_v is None:
            return sympy.S.Zero
        share = f"${self.cell.share}$"
        words = Words(
            f"Елемент заузима {share} једног поља мреже, па се у њему генерише снага",
            f"The cell takes up {share} of a full cell of the grid, so the power generated in it is",
        )
        what = Words("генерисана снага", "generated power")
        return self._term("P_gen", "P'_gen", what, self._over_volume(self.q_v * self._volume, words))

    def _stored(self) -> Expr:
        if (step := self.step) is None:
            return sympy.S.Zero
        words = Words(
            "Температура је позната само у тренуцима размакнутим за корак, па се њен извод по времену замењује "
            "количником прираштаја. Снага акумулисања у запремини елемента је тада",
            "The temperature is known only at instants one step apart, so a finite difference stands for its time "
            "derivative. The rate at which the cell's volume stores energy is then",
        )
        law = self._over_volume(step.rho * step.c_p * self._volume * ((self.theta - step.old) / step.dt), words)
        return self._term("P_stored", ("P'_akum", "P'_st"), Words("снага акумулисања", "stored power"), law)

    def _conducted(self) -> Expr:
        self.p.display(
            ("P' = lam b (ϑ - theta_sus)/d", "P' = lam b (ϑ - theta_nb)/d"),
            sr="По Фуријеовом закону, ка суседу на растојању $d$, кроз заједничку површ ширине $b$, проводи се снага",
            en="By Fourier's law, the power conducted to a neighbour at a distance $d$, through a face of width $b$, "
            "is",
        )
        laws = [self._through(face) for face in self.cell.conducting]
        named = zip((face.side for face in self.cell.conducting), laws, strict=True)
        return sympy.Add(*(self._term(f"P_{side}", f"P'_{side}", NO_WORDS, law) for side, law in named))

    def _through(self, face: Face) -> Law:
        step, along = face.step_across(self.dx, self.dy), face.step_across(self.dy, self.dx)
        width, distance = _part(face.width(self.dx, self.dy) / along, along), _part(face.distance, step)
        wide, far = f"$b = {self._in_steps(width)}$", f"$d = {self._in_steps(distance)}$"
        neighbour = _NEIGHBOURS[face.side]
        ratio = f"$b/d = {self._in_steps(width / distance)}$"
        words = Words(
            f"Ка {neighbour.sr} суседу је {wide} и {far}, па је {ratio}",
            f"Towards the {neighbour.en} neighbour {wide} and {far}, so {ratio}",
        )
        drop = self._at_faces - self.neighbours[face.side]
        in_whole_cell = self.lam * drop * along / step
        top, bottom = sympy.fraction(width / distance)
        power = self.lam * top / bottom * drop
        return Law(
            power,
            words,
            (Slip(in_whole_cell, _WHOLE_FACE, Words("ширина целог елемента", "a whole cell's face")),)
            if in_whole_cell != power
            else (),
        )

    def _convected(self) -> Expr:
        if self.fluid is None:
            return sympy.S.Zero
        alpha, fluid = self.fluid
        widths = [face.width(self.dx, self.dy) for face in self.cell.of_kind("fluid")]
        width = sympy.Add(*widths)
        wide = f"${' + '.join(map(self._in_steps, widths))}$"
        words = Words(
            f"Флуид додирује елемент по ширини {wide}, па се струјањем одводи снага",
            f"The fluid wets the cell over a width {wide}, so the power convected to it is",
        )
        law = Law(convection(alpha, width, self._at_faces, fluid), words)
        return self._term("P_conv", ("P'_str", "P'_conv"), Words("снага струјања", "convected power"), law)

    def _groups(self) -> list[Quantity]:
        """Declares the groups: Fourier numbers (or the ratio of grid steps), the Biot number and the adiabatic rise."""
        p, groups = self.p, []
        if step := self.step:
            axes = {"": self.dx} if self.dx == self.dy else {"x": self.dx, "y": self.dy}
            for axis, length in axes.items():
                number = self.lam * step.dt / (step.rho * step.c_p * length**2)
                sr, en = (f" за правац ${axis}$", f" along ${axis}$") if axis else ("", "")
                name = f"Fo_{axis}" if axis else "Fo"
                groups.append(p.group(name, "", number, sr=f"Фуријеов број{sr}", en=f"Fourier number{en}"))
        elif self.dx != self.dy:
            groups.append(p.group("r", "", self.dy / self.dx, sr="однос корака мреже", en="ratio of the grid spacings"))
        if self.fluid:
            across = self.cell.of_kind("fluid")[0].step_across(self.dx, self.dy)
            number = self.fluid[0] * across / self.lam
            groups.append(p.group("Bi", "", number, sr="Биотов број", en="Biot number", signed=True))
        if step and self.q_v:
            rise = self.q_v * step.dt / (step.rho * step.c_p)
            sr, en = "адијабатски пораст температуре у једном кораку", "adiabatic rise in one step"
            groups.append(p.group("dT_gen", "K", rise, symbol="Δϑ_gen", signed=True, sr=sr, en=en))
        return groups

    def _in_groups(self, term: Expr, groups: list[Quantity]) -> Expr:
        """The term as a number times one or two of the groups, or unchanged if it is no such product."""
        written_out = {each.left: each.right for each in self.p.equations if each.left in groups}
        products = (sympy.Mul(*each) for count in (1, 2) for each in combinations(groups, count))
        shares = ((term / each.xreplace(written_out), each) for each in products)
        return next((share * each for share, each in shares if share.is_number), term)

    def _stability(self, step: TimeStep, residual: Expr, groups: list[Quantity]) -> None:
        """Declares the stability limit. `residual` is the balance written out, with all its terms on one side."""
        p = self.p
        old_weight = sympy.expand(-residual.diff(step.old) / residual.diff(self.theta))
        weight = p.unknown("w", signed=True, sr="тежина старе температуре", en="weight of the old temperature")
        longest = p.unknown("dt_max", "s", symbol="Δt_max", sr="највећи стабилан корак", en="longest stable step")
        old = f"{{{step.old.name}}}"
        p.part(sr="Услов стабилности", en="The stability limit")
        p.equation(
            weight,
            sympy.Add(*(self._in_groups(term, groups) for term in sympy.Add.make_args(old_weight))),
            sr=f"Коефицијент уз {old} у изразу {{equation:{self.theta.name}}} не сме бити негативан, јер би тада виша "
            "стара "
            "температура давала нижу нову, па би решење осциловало. Услов стабилности је зато $w >= 0$, где је",
            en=f"The coefficient of {old} in {{equation:{self.theta.name}}} must not be negative, or a higher old "
            "temperature would give a lower new one and the solution would oscillate. So stability takes $w >= 0$, "
            "with",
        )
        p.equation(
            old_weight.xreplace({step.dt: longest}),
            0,
            sr="Фуријеов број расте са кораком, па је највећи стабилан корак, {dt_max}, онај при коме је $w = 0$",
            en="The Fourier number grows with the step, so the longest stable step, {dt_max}, is that at which $w = 0$",
        )
        p.report(longest)
        p.prefer(weight > 0)
        dt = f"{{{step.dt.name}:value}}"
        p.note(
            when=weight >= 0,
            sr=f"Са кораком {dt} прорачун је за овај чвор стабилан.",
            en=f"With the step {dt}, the calculation is stable at this node.",
        )
        p.note(
            when=weight < 0,
            sr=f"Са кораком {dt} прорачун за овај чвор није стабилан, па корак треба смањити.",
            en=f"With the step {dt}, the calculation is unstable at this node, so the step must be shortened.",
        )
