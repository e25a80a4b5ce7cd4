"""Equations between numbers: ordering them, solving them in closed form, and tidying the result."""
