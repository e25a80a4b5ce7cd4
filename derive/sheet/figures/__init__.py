"""Shared parts for drawings and plots. matplotlib and schemdraw load only when a part needs them."""

from derive.sheet.figures.circuit import Circuit
from derive.sheet.figures.geometry import between, oblique, polar
from derive.sheet.figures.layers import Layer, Side, concentric, plane_wall
from derive.sheet.figures.networks import Node, Parallel, Switch, network, triangle
from derive.sheet.figures.panels import beside
from derive.sheet.figures.picture import Picture
from derive.sheet.figures.plot import Band, Curve, Mark, Point, plot
from derive.sheet.figures.rods import End, Section, Zone, pipe, rod
from derive.sheet.figures.sketch import Sketch

__all__ = [
    "Band", "Circuit", "Curve", "End", "Layer", "Mark", "Node", "Parallel", "Picture", "Point", "Section", "Side",
    "Sketch", "Switch", "Zone", "beside", "between", "concentric", "network", "oblique", "pipe", "plane_wall", "plot",
    "polar", "rod", "triangle",
]  # fmt: skip
