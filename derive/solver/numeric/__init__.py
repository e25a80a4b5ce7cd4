"""Numerical methods. The only integrator and root finder are here, and each says when it has failed."""
