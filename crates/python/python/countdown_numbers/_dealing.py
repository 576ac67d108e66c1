"""Making puzzles."""

from collections.abc import Iterable
from typing import SupportsIndex

from countdown_numbers import _native
from countdown_numbers._inputs import (
    Numbers,
    Puzzle,
    Range,
    as_row,
    ends,
    ends_or_one,
    listed_pool,
    spelled_range,
)
from countdown_numbers._options import DealOptions, Unpack, known
from countdown_numbers._results import Answer, Method


def generate(
    count: int = 1,
    seed: int | None = None,
    *,
    tiles: SupportsIndex | Range | None = None,
    pool: Numbers | None = None,
    range: Range | None = None,
    large: int | None = None,
    min_used: int = 1,
    max_used: int | None = None,
    difficulty: SupportsIndex | Range | None = None,
    percentile: Range | None = None,
    method: Method | None = None,
    unsolvable: bool = False,
    needs: str | None = None,
    exclude: Iterable[Puzzle] = (),
    fresh_tiles: bool = False,
    **options: Unpack[DealOptions],
) -> list[Answer]:
    """Different puzzles with their best answers, as `countdown generate` deals them.

    `game` names the rules and the deal, of which `tiles`, `pool` and `range` replace a part. The
    default is television's: six tiles, and a target from 100 to 999.

    `tiles` is a count, or a range such as `(3, 4)`, of which each count is dealt about as often.
    They are drawn from the `pool`: integers, or a string such as `"1..10,25"`. Exactly `large` of
    them are above 10, the best answer needs from `min_used` to `max_used`, and no puzzle is one of
    `exclude`, or with `fresh_tiles` has the tiles of one. `difficulty` is from 1 to 5, or a range
    such as `(2, 4)`. `percentile` is a part of this very deal, as `(80, 100)` for its hardest
    fifth. `method` is that of the most natural solution. No puzzle can be solved without the signs
    in `needs`, such as `"*/"`, and with `unsolvable` none can be solved at all.

    `natural` and `rate` are as for `solve`.

    Raises `Unfillable` if there are not so many, and `Incomplete` if a limit is reached.
    """
    kind: _native._Kind = {
        "tiles": None if tiles is None else ends_or_one(tiles),
        "pool": listed_pool(pool),
        "range": None if range is None else ends(range),
        "large": large,
        "min_used": min_used,
        "max_used": max_used,
        "difficulty": None if difficulty is None else spelled_range(difficulty),
        "percentile": None if percentile is None else spelled_range(percentile),
        "method": method,
        "unsolvable": unsolvable,
        "needs": needs,
        "fresh_tiles": fresh_tiles,
    }
    return _native.generate(count, seed, kind, map(as_row, exclude), known(options, DealOptions))
