"""Runs a piece of work as a small program, and finds the verdict of each equation. Start at `verdicts.py`.

Words used throughout:
- The *paper* is what the student was shown. The *solution* is ours, and the student has not seen it.
- A *claim* is one chain of relations. Running it gives an *outcome*, and judging that a *finding*.
- A *free* variable has no definition yet, only a *trial value*. Whatever depends on one is *loose*.
- A *bare* number has no unit. A *bare* variable is set to a number, with no calculation.
- A *share* is a relative error. A *gap* is a difference, most often that between two sides.
- A *footing* is the unit and temperature scale that a number is in.
- An *attempt* is a value that is meant as one of the problem's quantities. A *slip* is a typical mistake.
"""
