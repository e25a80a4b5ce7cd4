from derive import Problem

from ._cells import CHANNEL_EDGE
from ._node import node_problem

p = Problem("node-channel-edge-generation", symbolic=True, sr="Чвор на ивици канала, са генерисањем топлоте", en="Node at the edge of a channel, with heat generation")
node_problem(p, scheme="implicit", generation=True, **CHANNEL_EDGE)
