"""Gathers the evidence that a claim is right, and the reasons to doubt it. Start at `evidence.py`."""
