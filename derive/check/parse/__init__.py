"""Turns the text of a piece of work into equations. Nothing that a student types is ever run as code."""
