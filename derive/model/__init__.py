"""What an author declares: quantities, units, equations and words."""
