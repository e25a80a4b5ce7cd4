"""Puts numbers into formulas: their digits, their units, and the check that a calculator agrees."""
