"""The HTML writers: one for a browser, and one for Moodle and Canvas."""
