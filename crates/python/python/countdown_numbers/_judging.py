"""Judging written answers."""

from collections.abc import Iterable
from fractions import Fraction
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers
from countdown_numbers._results import Verdict


def check(
    target: SupportsIndex,
    numbers: Numbers,
    answer: str | Iterable[str],
    *,
    strict: bool = False,
    extract: bool = False,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
) -> Verdict:
    """Judges an expression, or working, which may be a list of steps.

    `strict` reads only a plain expression. `extract` finds the answer in a longer text: the last
    `<answer>` element, else the last LaTeX box, else the last line that starts with `Answer:`.
    An unreadable answer is `illegal`, and raises nothing.
    """
    if not isinstance(answer, str):
        answer = "\n".join(answer)
    rules = (use_all, fractions, require, min_tiles, max_tiles, ops)
    goal, tiles, verdict, points, text, reason, found = _native.check(
        target, numbers, answer, rules, (strict, extract)
    )
    value = None if text is None else Fraction(text) if "/" in text else int(text)
    return Verdict(goal, tiles, verdict, points, value, reason, found)
