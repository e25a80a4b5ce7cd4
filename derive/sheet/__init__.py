"""Turns a solution into a document in no particular format: its sentences, formulas, numbers, tables and figures."""
