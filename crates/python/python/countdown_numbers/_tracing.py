"""Worked searches, to train a model on."""

from collections.abc import Iterable
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, Puzzle, Range, as_row, spelled_range
from countdown_numbers._options import PlayOptions, Unpack, known
from countdown_numbers._results import Trace


def trace(
    target: SupportsIndex,
    numbers: Numbers,
    *,
    style: str = "prose",
    backtracks: SupportsIndex | Range = (0, 4),
    seed: int | None = None,
    **options: Unpack[PlayOptions],
) -> Trace:
    """A depth-first search that ends at an exact answer, as `countdown trace` writes it.

    The `style` is `"prose"`, `"steps"` or `"sos"`, which implies `use_all`. `backtracks` is how
    many dead ends it has, or a range such as `(1, 3)`. The same `seed` gives the same trace.

    Raises `Incomplete` if the time or the memory runs out.
    """
    [made] = trace_many(
        [(target, numbers)], style=style, backtracks=backtracks, seed=seed, **options
    )
    return made


def trace_many(
    puzzles: Iterable[Puzzle],
    *,
    style: str = "prose",
    backtracks: SupportsIndex | Range = (0, 4),
    seed: int | None = None,
    **options: Unpack[PlayOptions],
) -> list[Trace]:
    """`trace` for each puzzle, in order, on all threads. A puzzle is as for `solve_many`.

    `timeout` is for each. If a limit stops any, `Incomplete` is raised with the others.
    """
    counts = spelled_range(backtracks)
    return _native.trace_many(
        map(as_row, puzzles), style, counts, seed, known(options, PlayOptions)
    )
