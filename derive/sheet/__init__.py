"""Words the steps: the document tree, the notation tree, number formats and figures."""
