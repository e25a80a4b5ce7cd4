"""The moves of a derivation, one to a file. Each says what it uses, how it is led into and how it opens."""
