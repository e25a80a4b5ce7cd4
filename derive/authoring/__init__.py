"""Help for the author of a problem file: an example to start from, and a proofreader."""
