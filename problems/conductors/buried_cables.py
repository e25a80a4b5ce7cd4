from derive import Problem

from ._buried import BuriedCores

p = Problem("buried-cables", sr="Четири оптерећене жиле у тлу", en="Four loaded cores in the soil")
cable = BuriedCores(p)
D = cable.spaced_on_a_square()
p.statement(sr="Кроз све четири жиле тече иста једносмерна струја.", en="All four cores carry the same direct current.")
cable.rating(D, 4, sr="Са испуне се кроз тло одводе губици све четири жиле", en="The losses of all four cores go on from the potting through the soil")
