from derive import Problem

from ._cooler import ask_for_oil_temperatures

p = Problem("cooler-oil-temperatures-low-flow", sr="Температуре уља при смањеном протоку", en="Oil temperatures with a reduced flow")
ask_for_oil_temperatures(p, relative_flow="0.95", flows=[0.75, 0.8, 0.85, 0.9, 0.95])
