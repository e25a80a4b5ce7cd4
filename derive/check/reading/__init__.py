"""From what a student typed to the notation tree."""
