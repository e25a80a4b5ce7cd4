from sympy import sqrt

from derive import Problem

from ._buried import BuriedCores

p = Problem("buried-cables-potted", sr="Четири жиле заливене у цилиндар", en="Four cores potted in a cylinder")
cable = BuriedCores(p)
D = p.given("D", "40 mm", vary=(40, 60, 5), sr="пречник испуне", en="diameter of the potting")
p.require((1 + sqrt(2)) * cable.D_p <= D, sr="четири жиле морају да стану у испуну", en="the four cores must fit inside the potting")
p.statement(sr="Пречник испуне је {D}. Кроз све четири жиле тече иста једносмерна струја.", en="The potting has a diameter {D}. All four cores carry the same direct current.")
cable.rating(D, loaded=4, sr="Од испуне се кроз тло одводе губици све четири жиле", en="From the potting, the losses of all four cores flow through the soil")
