"""Finds the line in which a wrong answer began."""
