"""Numeric integration."""

from derive.solver.numeric.evaluation import _integral

integral = _integral
