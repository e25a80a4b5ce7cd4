from derive import Problem

from ._cells import SURFACE
from ._node import node_problem

p = Problem("node-surface-steady", symbolic=True, sr="Чвор на површи у устаљеном стању", en="Surface node in the steady state")
node_problem(p, scheme="steady", generation=True, **SURFACE)
