from derive import Problem

from ._cells import CHANNEL_EDGE
from ._node import node_problem

p = Problem("node-channel-edge", symbolic=True, sr="Чвор на ивици канала", en="Node at the edge of a channel")
node_problem(p, scheme="implicit", **CHANNEL_EDGE)
