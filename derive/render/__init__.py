"""A writer for each format, and the PDF engines."""
