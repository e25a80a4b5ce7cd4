"""A student's expressions as numbers with error bounds, and how two of them are compared."""
