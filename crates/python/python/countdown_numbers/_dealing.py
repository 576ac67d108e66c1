"""Making puzzles."""

import operator
from collections.abc import Iterable

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, Puzzle, Range, ends, pairs
from countdown_numbers._results import Answer


def generate(
    count: int = 1,
    seed: int | None = None,
    *,
    tiles: int = 6,
    pool: Numbers | None = None,
    range: Range = (100, 999),
    large: int | None = None,
    min_used: int = 1,
    max_used: int | None = None,
    exclude: Iterable[Puzzle] = (),
    use_all: bool = False,
    fractions: bool = False,
    ops: str | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    max_memory: int | None = None,
) -> list[Answer]:
    """Different solvable puzzles with their best answers, as `countdown generate` deals them.

    The `tiles` are drawn without replacement from the `pool`: integers, or a string such as
    `"1..10,25"`. The default is television's. Exactly `large` of them are above 10, the best
    answer needs from `min_used` to `max_used`, and no puzzle is one of `exclude`.

    Raises `Unfillable` if there are not so many, and `Incomplete` if a limit is reached.
    """
    if pool is not None and not isinstance(pool, str):
        pool = " ".join(str(operator.index(tile)) for tile in pool)
    kind: _native._Kind = {
        "tiles": tiles,
        "pool": pool,
        "range": ends(range),
        "large": large,
        "min_used": min_used,
        "max_used": max_used,
    }
    limits = _native.Limits(timeout=timeout, threads=threads, max_memory=max_memory)
    rules = _native.Rules(use_all=use_all, fractions=fractions, ops=ops)
    return _native.generate(count, seed, kind, pairs(exclude), rules, limits)
