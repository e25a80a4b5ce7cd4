"""Dimensions of derivatives."""

import pytest
from small_problems import declared
from sympy import Derivative

from derive.model.dimensions import dimension_of


@pytest.mark.parametrize(("order", "unit"), [(1, "m/s"), (2, "m/s^2"), (3, "m/s^3")])
def test_each_order_of_a_derivative_divides_by_the_coordinate(order, unit):
    p = declared("c = 2 m/s^4; t along s")
    assert str(dimension_of(Derivative(p["c"] * p["t"] ** 4, p["t"], order))) == unit
