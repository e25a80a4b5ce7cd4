from derive import Problem

from ._cells import SURFACE
from ._node import node_problem

p = Problem("node-surface-explicit", symbolic=True, sr="Чвор на површи, експлицитна метода", en="Surface node, explicit scheme")
node_problem(p, scheme="explicit", **SURFACE)
