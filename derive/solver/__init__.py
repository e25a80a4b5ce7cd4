"""Finds and verifies the steps from a problem to its answers. `solve.py` is the entry; `derive.sheet` words them."""
