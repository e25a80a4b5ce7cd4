from derive import Problem

from ._buried import BuriedCores

p = Problem("buried-three-phase-cable", sr="Трофазни кабл у тлу", en="Buried three-phase cable")
cable = BuriedCores(p)
D = cable.spaced_on_a_square()
p.statement(
    sr="Кабл напаја симетричан трофазни потрошач; четврта жила је неутрални проводник. Површински ефекат и ефекат близине занемарити.",
    en="The cable feeds a balanced three-phase load; the fourth core is the neutral. Neglect the skin and proximity effects.",
)
cable.rating(
    D,
    loaded=3,
    sr="Оптерећење је симетрично, па је збир фазних струја нула и кроз неутрални проводник струја не тече. Кроз тло се зато одводе губици три жиле",
    en="The load is balanced, so the phase currents sum to zero and the neutral carries none. Hence the soil takes the losses of three cores",
)
