"""Students' work, damaged at random. The benchmark uses this too."""

import json

from check.marks import cases_in, problem_named

from derive import check_work

_WORDS = r"""x L m y C_1 theta theta(x) theta' T_b u(x) dx d/dx dϑ 0 2 1e300 1e-300 -1 0,5 = = = ≈ ≤ > + - * / ^ _ ( )
    { } [ | |_ ± || ∫_0^L ∫_0^∞ ∫ Σ_{j=1}^{3} lim_{x→0} max_x ln sin^2 exp( √ \frac \left. \right| \\ & ; : , ∞ e % °C °
    K mm kW dB ² $ ٣ /0 ^300 ^-300 ^0.5 ' => or ili \begin{cases} \end{cases} \mathrm{"""
PIECES = [*_WORDS.split(), "\n", " ", "q = "]
_CASES = cases_in("students_work.toml")


def _damaged(text, generator):
    place, other = (generator.randrange(len(text) + 1) for _ in range(2))
    length, piece, lines = generator.randint(1, 12), generator.choice(PIECES), text.split("\n")
    match generator.randrange(6):
        case 0:
            return text[:place] + text[place + length :]
        case 1:
            return text[:place] + text[other : other + length] + text[place:]
        case 2:
            return "\n".join(generator.sample(lines, len(lines)))
        case 3:
            words = text.split(" ")
            words[generator.randrange(len(words))] = piece
            return " ".join(words)
    return text[:place] + piece + text[place:]


def mutant(generator):
    """A problem and a text for it. One text in ten was written for another problem."""
    case = generator.choice(_CASES)
    text = case["text"] if generator.random() < 0.9 else generator.choice(_CASES)["text"]
    for _ in range(generator.randint(1, 5)):
        text = _damaged(text, generator)
    return problem_named(case["problem"]), text


def written_report(problem, text):
    """In every form that is shown to a user."""
    report = check_work(problem, text, reveal=True)
    return str(report), json.loads(json.dumps(report.as_json(), allow_nan=False))
