"""Lays out the worked solution: which steps have a line, in what order, and under which sentence."""
