from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias, TypedDict, final, type_check_only

from countdown_numbers._results import Answer, Kind, Label, Trace, Verdict

__all__ = [
    "Judge",
    "Scores",
    "Choice",
    "Limits",
    "Rules",
    "Game",
    "count",
    "generate",
    "hint",
    "inspiration",
    "solutions",
    "solve",
    "solve_many",
    "targets",
    "audit",
    "census",
    "first_miss",
    "trace_many",
]

_Pair: TypeAlias = tuple[object, object]
_Number: TypeAlias = int | Fraction
_Move: TypeAlias = tuple[_Number, str, _Number, _Number, bool | None]

@type_check_only
class _Kind(TypedDict):
    tiles: _Pair | None
    pool: str | None
    range: _Pair | None
    large: int | None
    min_used: int
    max_used: int | None
    difficulty: str | None
    needs: str | None
    fresh_tiles: bool

@type_check_only
class _Reading(TypedDict):
    strict: bool
    extract: bool
    find: str | None
    final: bool
    thinking: bool
    accept_none: bool

@type_check_only
class _Position(TypedDict):
    table: list[str]
    steps: list[str]
    lost_at: int | None
    reason: str | None
    kind: Kind | None
    proven: bool
    labels: list[Label] | None
    moves: list[_Move] | None

@final
class Rules:
    def __new__(
        cls,
        *,
        use_all: bool,
        fractions: bool,
        game: str | None = None,
        require: object = None,
        min_tiles: int | None = None,
        max_tiles: int | None = None,
        ops: str | None = None,
    ) -> Rules: ...

@final
class Choice:
    def __new__(
        cls,
        *,
        algorithm: str | None = None,
        simplest: bool = False,
        natural: bool = False,
        rate: bool = False,
    ) -> Choice: ...

@final
class Limits:
    def __new__(
        cls, *, timeout: float | None, threads: int | None, max_memory: int | None
    ) -> Limits: ...

@final
class Scores:
    def __new__(
        cls, *, score: float, format_score: float, format_for: str, closeness: bool
    ) -> Scores: ...

@final
class Judge:
    def __new__(cls, rules: Rules, reading: _Reading, details: bool = False) -> Judge: ...
    def chat(self, turns: Sequence[str]) -> str: ...
    def lines(self, lines: Sequence[str]) -> str: ...
    def check(self, answer: str, target: object, numbers: object) -> Verdict: ...
    def reward(self, completion: str, target: object, numbers: object, scores: Scores) -> float: ...
    def usual_reward(self, completion: object, truth: object, scores: Scores) -> float | None: ...
    def details(
        self, completion: str, target: object, numbers: object, scores: Scores
    ) -> dict[str, float]: ...

@final
class Game:
    def __new__(cls, target: object, numbers: object, rules: Rules) -> Game: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def table(self) -> list[_Number]: ...
    def steps(self) -> list[str]: ...
    def is_won(self) -> bool: ...
    def play(self, left: object, sign: object, right: object) -> Game: ...
    def play_written(self, working: str) -> Game: ...
    def is_in_reach(self, limits: Limits) -> bool: ...
    def moves(self, limits: Limits) -> list[_Move]: ...

def solve(
    target: object, numbers: object, choice: Choice, rules: Rules, limits: Limits
) -> Answer: ...
def solve_many(
    puzzles: Iterable[_Pair], choice: Choice, rules: Rules, limits: Limits
) -> list[Answer]: ...
def solutions(
    target: object, numbers: object, limit: int | None, choice: Choice, rules: Rules, limits: Limits
) -> list[Answer]: ...
def count(target: object, numbers: object, choice: Choice, rules: Rules, limits: Limits) -> int: ...
def targets(numbers: object, range: _Pair, rules: Rules, limits: Limits) -> list[Answer]: ...
def generate(
    count: int,
    seed: int | None,
    kind: _Kind,
    exclude: Iterable[_Pair],
    choice: Choice,
    rules: Rules,
    limits: Limits,
) -> list[Answer]: ...
def hint(
    target: object, numbers: object, working: str, details: bool, rules: Rules, limits: Limits
) -> _Position: ...
def inspiration(cards: object, target: object, limits: Limits) -> str | None: ...
def audit(
    sets: Sequence[tuple[str, Iterable[_Pair | str]]], rules: Rules, limits: Limits
) -> list[dict[str, Any]]: ...
def census(
    tiles: int | None, pool_text: str | None, range: _Pair | None, rules: Rules, limits: Limits
) -> str: ...
def first_miss(
    numbers: object, rules: Rules, limits: Limits
) -> tuple[list[int], int | None, int]: ...
def trace_many(
    puzzles: Iterable[_Pair],
    style: str,
    backtracks: str,
    seed: int | None,
    rules: Rules,
    limits: Limits,
) -> list[Trace]: ...
