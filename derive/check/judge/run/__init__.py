"""Runs a piece of work claim by claim, as a small program. Start at `running.py`."""
