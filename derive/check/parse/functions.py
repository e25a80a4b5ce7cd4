"""The names of the functions that a student may apply."""

from derive.model.spelling import Spelling

_AS_PRINTED = (
    "ln log lg exp sin cos tan cot sinh cosh tanh coth arcsin arccos arctan atan2 arsinh arcosh artanh max min erf "
    "erfc sgn sqrt cbrt abs ceil floor log2 sec csc grad erfinv erfcinv"
)
FUNCTIONS = {name: name for name in _AS_PRINTED.split()} | {
    "tg": "tan", "ctg": "cot", "sh": "sinh", "ch": "cosh", "th": "tanh", "tgh": "tanh", "cth": "coth", "ctgh": "coth",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "arctg": "arctan", "asinh": "arsinh", "acosh": "arcosh",
    "atanh": "artanh", "arctanh": "artanh", "arcsinh": "arsinh", "arccosh": "arcosh", "log10": "lg", "sign": "sgn",
    "ceiling": "ceil", "koren": "sqrt", "cosec": "csc", "inverf": "erfinv", "arctan2": "atan2",
}  # fmt: skip
INVERSES = {"sin": "arcsin", "cos": "arccos", "tan": "arctan", "sinh": "arsinh", "cosh": "arcosh", "tanh": "artanh",
            "erf": "erfinv", "erfc": "erfcinv"}  # fmt: skip
OF_COMPLEX_NUMBERS = {"Re": "Re", "re": "Re", "real": "Re", "Im": "Im", "im": "Im", "imag": "Im", "arg": "arg",
                      "Arg": "arg", "angle": "arg", "conj": "conj"}  # fmt: skip
"""Names that are functions only in work with complex numbers. Elsewhere Re is the Reynolds number."""


def is_bessel(spelling: Spelling) -> bool:
    return spelling.base in ("I", "J", "K", "Y") and spelling.sub in ("0", "1", "2", "3") and not spelling.primes
