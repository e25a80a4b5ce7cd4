"""Verifies the `claim=` of each of the author's conclusions at the derivation's samples."""

from derive.errors import ModelError
from derive.model.script import Conclusion
from derive.solver.numeric.evaluation import evaluate
from derive.solver.steps import Derivation


def check_claims(derivation: Derivation) -> None:
    claims = (each for each in derivation.problem.script if isinstance(each, Conclusion) and each.is_claim)
    for claim in claims:
        if not all(evaluate(claim.when, values) for values in derivation.samples):
            cause = "this conclusion's claim is false at or near the declared values"
            raise ModelError(f"{cause}: correct it, or use when= if it holds only for some", claim.place)
