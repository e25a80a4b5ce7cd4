"""Reads the answers of a class from a table: whom each row belongs to, what each column holds, and what a cell says."""
