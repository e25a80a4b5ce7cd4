"""Runs a piece of work as a small program, and finds the verdict of each equation."""
