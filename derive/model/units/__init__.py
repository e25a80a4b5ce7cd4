"""Units, and numbers with units. This is the only reader of either."""
