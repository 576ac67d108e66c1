"""What the functions return and raise."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal


@dataclass(slots=True)
class Answer:
    """A solution. `proven` is false if a limit stopped the search for a better one.

    `chance` and `difficulty` come with `rate=True`. With no exact answer they are 0 and `None`.
    """

    target: int
    numbers: list[int]
    value: int
    distance: int
    used: int
    expression: str
    steps: list[str] = field(repr=False)
    proven: bool
    chance: float | None = field(default=None, repr=False)
    difficulty: int | None = field(default=None, repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown solve --json` prints."""
        record: dict[str, Any] = {
            "target": self.target,
            "numbers": list(self.numbers),
            "value": self.value,
            "distance": self.distance,
            "used": self.used,
            "expression": self.expression,
        }
        if self.chance is not None:
            record |= {"chance": self.chance, "difficulty": self.difficulty}
        return record if self.proven else record | {"proven": False}

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        # An answer that was pickled without a field takes its default.
        for name, value in ({"chance": None, "difficulty": None} | state[1]).items():
            setattr(self, name, value)

    def __hash__(self) -> int:
        return hash((self.target, self.expression))

    def __str__(self) -> str:
        away = f" ({self.distance} away)" if self.distance else ""
        return f"{self.expression} = {self.value}{away}"


@dataclass(slots=True)
class Verdict:
    """A judged answer, with a `value` if it is legal and a `reason` if not. True only if exact.

    `answer` is what `extract=True` found in a longer text. `unsolvable` is true, and there is no
    `value`, if the answer is that there is no solution, and that is right.
    """

    target: int
    numbers: list[int]
    verdict: Literal["exact", "miss", "illegal"]
    points: int
    value: int | Fraction | None
    reason: str | None
    answer: str | None
    unsolvable: bool = False

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown check --json` prints, in which a fraction is a string."""
        record = {
            "target": self.target,
            "numbers": list(self.numbers),
            "verdict": self.verdict,
            "points": self.points,
            "value": str(self.value) if isinstance(self.value, Fraction) else self.value,
            "unsolvable": self.unsolvable or None,
            "reason": self.reason,
            "answer": self.answer,
        }
        return {name: value for name, value in record.items() if value is not None}

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        # A verdict that was pickled without a field takes its default.
        for name, value in ({"unsolvable": False} | state[1]).items():
            setattr(self, name, value)

    def __bool__(self) -> bool:
        return self.verdict == "exact"

    def __hash__(self) -> int:
        return hash((self.target, self.value, self.reason))


@dataclass(slots=True)
class Hint:
    """A position: what is on the `table`, and the `steps` that finish it. True only if reachable.

    Else `lost_at` is the first step, from 1, that was illegal for a `reason` or that lost the
    target, and 0 if that never was in reach. Unless it is `proven`, it may have been earlier.
    """

    table: list[int | Fraction]
    reachable: bool
    steps: list[str]
    lost_at: int | None
    reason: str | None
    proven: bool

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown hint --json` prints, in which a fraction is a string."""
        record = {
            "table": [str(n) if isinstance(n, Fraction) else n for n in self.table],
            "reachable": self.reachable,
            "steps": list(self.steps) if self.reachable else None,
            "lost_at": self.lost_at,
            "reason": self.reason,
            "proven": None if self.proven else False,
        }
        return {name: value for name, value in record.items() if value is not None}

    def __bool__(self) -> bool:
        return self.reachable


class Incomplete(RuntimeError):
    """The job could not be finished, as after a `timeout`. `found` has the answers so far."""

    def __init__(self, message: str, found: Iterable[Answer | tuple[Any, ...]] | None = ()) -> None:
        super().__init__(message)
        self.found = [each if isinstance(each, Answer) else Answer(*each) for each in found or ()]


class Unfillable(Incomplete, ValueError):
    """There are not so many puzzles of that kind, or they are too rare to find."""
