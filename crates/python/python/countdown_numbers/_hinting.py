"""Where a player stands after some working."""

from collections.abc import Iterable
from fractions import Fraction
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers
from countdown_numbers._results import Hint, Move


def hint(
    target: SupportsIndex,
    numbers: Numbers,
    working: str | Iterable[str] = "",
    *,
    details: bool = False,
    game: str | None = None,
    use_all: bool = False,
    fractions: bool = False,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> Hint:
    """How to finish the `working`, or which step lost the target. It is a text, or a list of steps.

    Each step needs its true result, as in `"7 + 3 = 10"`. An illegal step is no error: the result
    has its `reason`. Raises `Incomplete` if a limit comes before it is known to be in reach or not.

    `details` adds a label for each step, and every move with whether the target is then in reach.
    """
    text = working if isinstance(working, str) else "\n".join(working)
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    rules = _native.Rules(game=game, use_all=use_all, fractions=fractions, ops=ops)
    found = _native.hint(target, numbers, text, details, rules, limits)
    return Hint(
        table=[_number(written) for written in found["table"]],
        reachable=found["lost_at"] is None,
        steps=found["steps"],
        lost_at=found["lost_at"],
        reason=found["reason"],
        proven=found["proven"],
        kind=found["kind"],
        labels=found["labels"],
        moves=None if found["moves"] is None else list(map(Move._make, found["moves"])),
    )


def _number(written: str) -> int | Fraction:
    above, _, below = written.partition("/")
    return Fraction(int(above), int(below)) if below else int(above)
