from derive import Problem

from ._cells import SYMMETRY_PLANE
from ._node import node_problem

p = Problem("node-symmetry-plane", symbolic=True, sr="Чвор уз раван симетрије", en="Node beside a plane of symmetry")
node_problem(p, scheme="explicit", **SYMMETRY_PLANE)
