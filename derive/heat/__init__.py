"""Laws of heat transfer for problem files. Heat flows from the first temperature named to the second."""
