from derive import Problem

from ._cooler import ask_for_oil_temperatures

p = Problem("cooler-oil-temperatures", sr="Температуре уља у запрљаном хладњаку", en="Oil temperatures in a fouled cooler")
ask_for_oil_temperatures(p, "1.05", flows=[1.05, 1.1, 1.15, 1.2])
