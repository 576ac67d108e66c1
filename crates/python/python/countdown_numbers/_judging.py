"""Judging written answers."""

from collections.abc import Iterable
from fractions import Fraction
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._completions import Completion, text_to_judge
from countdown_numbers._inputs import Forms, Numbers, listed_forms
from countdown_numbers._results import Verdict


def check(
    target: SupportsIndex,
    numbers: Numbers,
    answer: Completion | Iterable[str],
    *,
    strict: bool = False,
    extract: bool = False,
    find: Forms | None = None,
    accept_none: bool = False,
    use_all: bool = False,
    fractions: bool = False,
    require: Numbers | None = None,
    min_tiles: int | None = None,
    max_tiles: int | None = None,
    ops: str | None = None,
) -> Verdict:
    """Judges an expression, working, which may be a list of steps, or the messages of a chat.

    `strict` reads only a plain expression. `extract` finds the answer in a longer text, and `find`
    picks its forms, as `"tag,boxed,label,line"`. With `accept_none`, "no solution" is exact if
    there is none. An unreadable answer is `illegal`, and raises nothing.
    """
    if answer is None:
        raise TypeError("the answer is None, not a string")
    rules = _native.Rules(
        use_all=use_all,
        fractions=fractions,
        require=require,
        min_tiles=min_tiles,
        max_tiles=max_tiles,
        ops=ops,
    )
    judge = _native.Judge(
        rules, strict=strict, extract=extract, find=listed_forms(find), accept_none=accept_none
    )
    fields = judge.check(text_to_judge(answer, judge), target, numbers)
    if (value := fields["value"]) is not None:
        fields["value"] = Fraction(value) if "/" in value else int(value)
    return Verdict(**fields)
