"""Turns sympy expressions into the notation tree, in the form that a teacher would write."""
