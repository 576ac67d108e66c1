"""Worked searches, to train a model on."""

from collections.abc import Iterable
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers, Puzzle, Range, as_row, spelled_range
from countdown_numbers._options import TraceOptions, Unpack, known
from countdown_numbers._results import Trace


def trace(
    target: SupportsIndex,
    numbers: Numbers,
    *,
    style: str = "prose",
    max_steps: int = 300,
    backtracks: SupportsIndex | Range | None = None,
    seed: int | None = None,
    **options: Unpack[TraceOptions],
) -> Trace:
    """A depth-first search that ends at an exact answer, as `countdown trace` writes it.

    The `style` is `"prose"`, `"steps"` or `"sos"`, which implies `use_all`. A search of more than
    `max_steps` is shortened to its winning path and up to four dead ends. `backtracks`, a count or
    a range such as `(1, 3)`, shortens every search, to at most so many. With `accept_none`, a whole
    search that fails is given too. The same `seed` gives the same trace.

    Raises `Incomplete` if the time or the memory runs out.
    """
    [made] = trace_many(
        [(target, numbers)],
        style=style,
        max_steps=max_steps,
        backtracks=backtracks,
        seed=seed,
        **options,
    )
    return made


def trace_many(
    puzzles: Iterable[Puzzle],
    *,
    style: str = "prose",
    max_steps: int = 300,
    backtracks: SupportsIndex | Range | None = None,
    seed: int | None = None,
    **options: Unpack[TraceOptions],
) -> list[Trace]:
    """`trace` for each puzzle, in order, on all threads. A puzzle is as for `solve_many`.

    `timeout` is for each. If a limit stops any, `Incomplete` is raised with the others.
    """
    counts = None if backtracks is None else spelled_range(backtracks)
    return _native.trace_many(
        map(as_row, puzzles), style, max_steps, counts, seed, known(options, TraceOptions)
    )
