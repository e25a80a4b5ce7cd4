"""Finds and verifies the steps from a problem to its answers. No words here."""
