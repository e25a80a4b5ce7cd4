"""Algebraic equations: ordering them, solving them in closed form or for their roots, and tidying the result."""
