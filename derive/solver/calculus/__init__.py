"""Integrals and differential equations in closed form."""
