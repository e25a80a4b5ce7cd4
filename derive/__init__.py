"""Declared physics in, exams with worked solutions out."""
