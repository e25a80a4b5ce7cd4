"""Shared parts for drawings and plots. matplotlib and schemdraw load only when a part needs them."""

from derive.figures.circuit import Circuit
from derive.figures.geometry import between, oblique, polar
from derive.figures.layers import Layer, Side, concentric, plane_wall
from derive.figures.networks import Node, Parallel, Switch, network, triangle
from derive.figures.panels import beside
from derive.figures.picture import Picture
from derive.figures.plot import Band, Curve, Mark, Point, plot
from derive.figures.rods import End, Section, Zone, element, pipe, rod
from derive.figures.sketch import Sketch

__all__ = [
    "Band", "Circuit", "Curve", "End", "Layer", "Mark", "Node", "Parallel", "Picture", "Point", "Section", "Side",
    "Sketch", "Switch", "Zone", "beside", "between", "concentric", "element", "network", "oblique", "pipe",
    "plane_wall", "plot", "polar", "rod", "triangle",
]  # fmt: skip
