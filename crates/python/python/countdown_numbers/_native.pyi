from collections.abc import Iterable
from typing import Literal, TypeAlias

__all__ = [
    "check",
    "reward",
    "count",
    "generate",
    "inspiration",
    "solutions",
    "solve",
    "solve_many",
    "targets",
]

_Rules: TypeAlias = tuple[bool, bool, object, int | None, int | None, str | None]
_Limits: TypeAlias = tuple[float | None, int | None, int | None]
_Pair: TypeAlias = tuple[object, object]
_Kind: TypeAlias = tuple[int, str | None, _Pair, int | None, int, int | None]
_Answer: TypeAlias = tuple[int, list[int], int, int, int, str, list[str], bool]
_Verdict: TypeAlias = tuple[
    int, list[int], Literal["exact", "miss", "illegal"], int, str | None, str | None, str | None
]

def solve(
    target: object, numbers: object, simplest: bool, rules: _Rules, limits: _Limits
) -> _Answer: ...
def solve_many(
    puzzles: Iterable[_Pair], simplest: bool, rules: _Rules, limits: _Limits
) -> list[_Answer]: ...
def solutions(
    target: object, numbers: object, limit: int | None, rules: _Rules, limits: _Limits
) -> list[_Answer]: ...
def count(target: object, numbers: object, rules: _Rules, limits: _Limits) -> int: ...
def targets(numbers: object, range: _Pair, rules: _Rules, limits: _Limits) -> list[_Answer]: ...
def generate(
    count: int,
    seed: int | None,
    kind: _Kind,
    exclude: Iterable[_Pair],
    rules: _Rules,
    limits: _Limits,
) -> list[_Answer]: ...
def inspiration(cards: object, target: object, limits: _Limits) -> str | None: ...
def check(
    target: object, numbers: object, answer: str, rules: _Rules, reading: tuple[bool, bool]
) -> _Verdict: ...
def reward(
    completion: str,
    target: object,
    numbers: object,
    rules: _Rules,
    reading: tuple[bool, bool],
    scores: tuple[float, float, bool],
) -> float: ...
