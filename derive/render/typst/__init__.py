"""The Typst writer, and the embedded compiler."""
