"""Finds the line in which a wrong answer began. Start at `culprits.py`."""
