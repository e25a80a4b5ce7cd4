"""Reads and judges the work of students."""
