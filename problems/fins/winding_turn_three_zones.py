from derive import Problem

from ._turn import Turn

p = Problem("winding-turn-three-zones", symbolic=True, sr="Навојак са три зоне хлађења", en="Winding turn with three cooling zones")
alpha_2 = p.given("alpha_2", "60 W/(m^2*K)", vary=(40, 90, 10), sr="коефицијент преласка топлоте у зони 2", en="convection coefficient in zone 2")
alpha_3 = p.given("alpha_3", "150 W/(m^2*K)", vary=(110, 200, 10), sr="коефицијент преласка топлоте у зони 3", en="convection coefficient in zone 3")
turn = Turn(p, zones=3)
theta_u = p.given("theta_u", "65 degC", vary=(50, 75, 5), sr="температура уља", en="oil temperature")

p.statement(
    sr="Уље свуда има температуру {theta_u}. У зони 1, горњем правом делу, хлађење је занемарљиво. Коефицијент преласка топлоте струјањем износи "
       "{alpha_2} у зони 2, коју чине горње кривине, и {alpha_3} у зони 3, остатку навојка.",
    en="The oil is at {theta_u} throughout. In zone 1, the top section, cooling is negligible. The convection coefficient is {alpha_2} in zone 2, "
       "the upper bends, and {alpha_3} in zone 3, the rest of the turn.")
turn.model(lengths=[turn.L_1 / 2, turn.bend, turn.L_2 + turn.bend + turn.L_1 / 2], oils=[(alpha_2, theta_u), (alpha_3, theta_u)])
p.turn(turn.q_v, theta_u, turn.L_1, set=turn.theta_hot)
