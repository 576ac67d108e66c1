"""Solve, generate and grade Countdown and 24-game puzzles, in exact arithmetic.

>>> solve(602, [25, 100, 9, 6, 2, 5]).expression
'100 * 6 + 2'

Keywords are named as on the command line:

- `use_all`: every tile is used exactly once. `fractions`: steps may be fractions or negative.
- `require`, `min_tiles`, `max_tiles` and `ops`, such as `"+-"`, are conditions on the answer.
- `algorithm` picks what searches: `"meet"`, the default, or any other that is registered.
- `timeout` in seconds, `threads`, and `max_memory` in bytes limit a search.

Bad input raises `ValueError` or `TypeError`. Reward functions for training are in `rewards`.
"""

from countdown_numbers import rewards
from countdown_numbers._dealing import generate
from countdown_numbers._judging import check
from countdown_numbers._playing import Game, hint
from countdown_numbers._results import (
    Answer,
    FirstMiss,
    Hint,
    IllegalMove,
    Incomplete,
    Move,
    Trace,
    Unfillable,
    Verdict,
)
from countdown_numbers._solving import count, inspiration, solutions, solve, solve_many, targets
from countdown_numbers._surveying import Audit, Census, audit, census
from countdown_numbers._tracing import trace, trace_many

__all__ = [
    "Answer",
    "Audit",
    "Census",
    "FirstMiss",
    "Game",
    "Hint",
    "IllegalMove",
    "Incomplete",
    "Move",
    "Trace",
    "Unfillable",
    "Verdict",
    "audit",
    "census",
    "check",
    "count",
    "generate",
    "hint",
    "inspiration",
    "rewards",
    "solutions",
    "solve",
    "solve_many",
    "targets",
    "trace",
    "trace_many",
]
