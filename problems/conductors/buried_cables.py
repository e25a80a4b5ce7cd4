from derive import Problem

from ._buried import BuriedCores

p = Problem("buried-cables", sr="Кабл у тлу са четири оптерећене жиле", en="Buried cable with four loaded cores")
cable = BuriedCores(p)
D = cable.spaced_on_a_square()
p.statement(sr="Кроз све четири жиле тече иста једносмерна струја.", en="All four cores carry the same direct current.")
cable.rating(D, loaded=4, sr="Од испуне се кроз тло одводе губици све четири жиле", en="From the potting, the losses of all four cores flow through the soil")
