from derive import Problem
from derive.heat.grid_cell import Cell, Edge

from ._node import node_problem

p = Problem("node-interior-half-cell", symbolic=True, sr="Унутрашњи чвор неравномерне мреже", en="Interior node of an uneven grid")
cell = Cell(Edge(0.5, -0.25, distance=0.5), Edge(0.5, 0.25), Edge(-0.5, 0.25), Edge(-0.5, -0.25))
node_problem(p, cell, "explicit",
             sr="Он има странице {dx:symbol} и $dy/2$ и лежи у унутрашњости тела. Доњи сусед удаљен је $dy/2$, а остали за цео корак мреже.",
             en="It measures {dx:symbol} by $dy/2$ and lies inside the body. The lower neighbour is $dy/2$ away, and the others a whole step.")
