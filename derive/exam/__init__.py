"""Recipes, rosters, variants and keys."""
