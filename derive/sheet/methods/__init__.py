"""Shows the work that has no formula for its result: roots, iterations, systems and look-ups."""
