"""Languages as data: their folders, settings and phrases."""
