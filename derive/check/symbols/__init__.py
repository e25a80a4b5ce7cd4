"""What the symbols and the values in a piece of work may stand for."""
