"""Names the slip behind a wrong line, and puts the verdicts into words."""
