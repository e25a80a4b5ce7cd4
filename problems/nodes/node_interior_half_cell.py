from derive import Problem
from derive.heat.grid_cell import Cell, Edge

from ._node import node_problem

p = Problem("node-interior-half-cell", symbolic=True, sr="Унутрашњи чвор неравномерне мреже", en="Interior node of a non-uniform grid")
cell = Cell(Edge(0.5, -0.25, distance=0.5), Edge(0.5, 0.25), Edge(-0.5, 0.25), Edge(-0.5, -0.25))
node_problem(p, cell, scheme="explicit",
             sr="Његове странице су {dx:symbol} и $dy/2$, а лежи у унутрашњости тела. Доњи сусед удаљен је $dy/2$, а остали по један корак мреже.",
             en="It measures {dx:symbol} by $dy/2$ and lies inside the body. The lower neighbour is $dy/2$ away, and the others one grid spacing.")
