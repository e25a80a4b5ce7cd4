"""The page on which students check their work: what `derive serve` runs."""
