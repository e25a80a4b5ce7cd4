"""Heat exchangers."""

from sympy import Expr, exp, log

from derive.model.script import Law, Slip
from derive.model.words import NO_WORDS, Words

_WRONG_ENDS = Words(
    "Проверите смерове струјања: при истосмерном и супротносмерном току на крајевима се срећу различите температуре.",
    "Check the directions of flow: parallel flow and counterflow pair the temperatures differently at the ends.",
)
_ARITHMETIC = Words("аритметичка средина уместо логаритамске", "arithmetic mean for log-mean")
_ARITHMETIC_MEAN = Words(
    "Средња разлика температура у размењивачу је логаритамска, а не аритметичка.",
    "The mean temperature difference of an exchanger is logarithmic, not arithmetic.",
)


def log_mean(first: Expr, second: Expr) -> Expr:
    """The logarithmic mean of the temperature differences at the two ends."""
    return (first - second) / log(first / second)


def mean_difference(first: Expr, second: Expr) -> Law:
    """The log-mean of the end differences, as an equation of its own."""
    return Law(
        log_mean(first, second),
        Words("Средња логаритамска разлика температура је", "The log-mean temperature difference is"),
        slips=(Slip((first + second) / 2, _ARITHMETIC_MEAN, _ARITHMETIC),),
    )


def exchanged_power(conductance: Expr, first: Expr, second: Expr) -> Law:
    """K·S times the log-mean of the end differences."""
    return Law(
        conductance * log_mean(first, second),
        Words(
            "Снага хлађења сразмерна је средњој логаритамској разлици температура",
            "The cooling power is proportional to the log-mean temperature difference",
        ),
        slips=(Slip(conductance * (first + second) / 2, _ARITHMETIC_MEAN, _ARITHMETIC),),
    )


def outlet_difference(inlet_difference: Expr, exponent: Expr) -> Law:
    """The temperature difference at the outlet in parallel flow.

    `exponent` is K·S times the sum of the reciprocal heat capacity rates.
    """
    return Law(
        inlet_difference * exp(-exponent),
        Words(
            "По експоненцијалном закону, те две разлике повезује израз",
            "By the exponential law, these two differences are related by",
        ),
    )


def end_differences(hot: tuple[Expr, Expr], cold: tuple[Expr, Expr], counterflow: bool) -> tuple[Law, Law]:
    """The temperature differences where the hot fluid enters and leaves. Each fluid is given as (inlet, outlet)."""
    met, mistaken = (cold[::-1], cold) if counterflow else (cold, cold[::-1])
    entering, leaving = (
        Law(
            hot[i] - met[i],
            NO_WORDS,
            (
                Slip(
                    hot[i] - mistaken[i],
                    _WRONG_ENDS,
                    Words("замењени смерови струјања", "parallel flow and counterflow mixed up"),
                ),
            ),
        )
        for i in (0, 1)
    )
    return entering, leaving
