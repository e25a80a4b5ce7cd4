from derive import Problem
from derive.heat.grid_cell import Cell, Edge

from ._node import node_problem

p = Problem("node-inner-corner", symbolic=True, sr="Чвор у унутрашњем углу", en="Node at an inner corner")
cell = Cell(Edge(0, -0.5), Edge(0, 0, "fluid"), Edge(0.5, 0, "fluid"), Edge(0.5, 0.5), Edge(-0.5, 0.5), Edge(-0.5, -0.5))
node_problem(p, cell, scheme="explicit", generation=True, square=True,
             sr="Чвор је у унутрашњем углу тела, па елемент чини три четвртине квадрата странице {dx:symbol}; у преосталој четвртини је флуид.",
             en="The node is at an inner corner of the body, so the cell is three quarters of a square of side {dx:symbol}; a fluid fills the remaining quarter.")
