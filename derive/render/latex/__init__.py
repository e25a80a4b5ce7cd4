"""The LaTeX writer, and the running of the user's TeX."""
