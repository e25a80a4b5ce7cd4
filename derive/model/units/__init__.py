"""Units, and numbers with units. No other package parses them."""
