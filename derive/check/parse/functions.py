"""The names of the functions that a student may apply."""

_AS_PRINTED = (
    "ln log lg exp sin cos tan cot sinh cosh tanh coth arcsin arccos arctan atan2 arsinh arcosh artanh max min erf "
    "erfc sgn sqrt cbrt abs ceil floor log2 sec csc grad"
)
FUNCTIONS = {name: name for name in _AS_PRINTED.split()} | {
    "tg": "tan", "ctg": "cot", "sh": "sinh", "ch": "cosh", "th": "tanh", "tgh": "tanh", "cth": "coth", "ctgh": "coth",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "arctg": "arctan", "asinh": "arsinh", "acosh": "arcosh",
    "atanh": "artanh", "arctanh": "artanh", "arcsinh": "arsinh", "arccosh": "arcosh", "log10": "lg", "sign": "sgn",
    "ceiling": "ceil", "koren": "sqrt", "cosec": "csc",
}  # fmt: skip
INVERSES = {"sin": "arcsin", "cos": "arccos", "tan": "arctan", "sinh": "arsinh", "cosh": "arcosh", "tanh": "artanh"}
