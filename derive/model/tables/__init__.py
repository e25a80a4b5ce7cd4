"""Tables of data, and the values that are read from them."""
