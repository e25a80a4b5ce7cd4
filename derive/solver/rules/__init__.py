"""The moves of a derivation. Each rule names the steps that it uses, its sentence and its substeps."""
