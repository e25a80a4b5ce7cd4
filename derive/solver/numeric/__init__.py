"""Numbers from expressions. The only integrator and root finder are here, and each says when it has failed."""
