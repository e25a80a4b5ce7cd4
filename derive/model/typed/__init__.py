"""How the author typed each expression, which sympy forgets as it evaluates and sorts."""
