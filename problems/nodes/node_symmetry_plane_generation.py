from derive import Problem

from ._cells import SYMMETRY_PLANE
from ._node import node_problem

p = Problem("node-symmetry-plane-generation", symbolic=True, sr="Чвор уз раван симетрије, са генерисањем топлоте", en="Node beside a plane of symmetry, with heat generation")
node_problem(p, scheme="explicit", generation=True, **SYMMETRY_PLANE)
