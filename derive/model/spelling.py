"""How a name such as `theta_s` is printed: ϑ with the subscript s."""

import re
from dataclasses import dataclass

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "ϑ", "rise": "θ", "kappa": "κ", "lam": "λ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π",
    "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ",
    "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Pi": "Π", "Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
    "inf": "∞",
}  # fmt: skip


@dataclass(frozen=True)
class Spelling:
    base: str
    sub: str = ""
    sup: str = ""
    primes: int = 0


def spell(symbol: str) -> Spelling:
    """Reads `base`, primes, `_subscript` and `^superscript`; a Greek letter may be named or typed."""
    primes = symbol.count("'") + symbol.count("′")
    rest, _, sup = symbol.replace("'", "").replace("′", "").partition("^")
    base, *subs = re.sub(r"^([^\W\d_]+)(\d+)$", r"\1_\2", rest).split("_")
    return Spelling(GREEK.get(base, base), ",".join(GREEK.get(sub, sub) for sub in subs), sup, primes)
