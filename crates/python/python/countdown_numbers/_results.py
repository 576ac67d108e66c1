"""What the functions return and raise."""

from collections.abc import Iterable
from dataclasses import MISSING, dataclass, field, fields
from fractions import Fraction
from typing import Any, Literal, NamedTuple

Kind = Literal[
    "no-answer",
    "unreadable",
    "wrong-number",
    "unused",
    "negative",
    "fraction",
    "by-zero",
    "false-step",
    "condition",
    "solvable",
]
Label = Literal["good", "lost", "illegal"]
Method = Literal["adding", "dividing", "factors", "split", "multiplier", "times"]


@dataclass(slots=True)
class Answer:
    """A solution. `proven` is false if a limit stopped the search for a better one.

    `chance` and `difficulty` come with `rate=True`. With no exact answer they are 0 and `None`.
    `points` is its score in Mathador, and `method` comes with `natural=True`.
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
    points: int | None = field(default=None, repr=False)
    method: Method | None = field(default=None, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown solve --json` prints."""
        return as_record(
            self, steps=False, difficulty=self.chance is not None, proven=not self.proven
        )

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        _restore(self, state)

    def __hash__(self) -> int:
        return hash((self.target, self.expression))

    def __str__(self) -> str:
        away = f" ({self.distance} away)" if self.distance else ""
        return f"{self.expression} = {self.value}{away}"


@dataclass(slots=True)
class Verdict:
    """A judged answer, with a `value` if it is legal and a `reason` if not. True only if exact.

    `answer` is what `extract=True` found in a longer text. `unsolvable` is true, and there is no
    `value`, if the answer is that there is no solution, and that is right. `kind` is that of the
    `reason`, for programs. With `details=True`, `form` says how the `answer` was marked, and the
    `solution` of an exact one is equal for two spellings of one solution, whose `method` is named.
    With `find="sos"` too, `slips` counts the operations of the trace that are false or use a number
    that is not there.
    """

    target: int
    numbers: list[int]
    verdict: Literal["exact", "miss", "illegal"]
    points: int
    value: int | Fraction | None
    reason: str | None
    answer: str | None
    unsolvable: bool = False
    kind: Kind | None = field(default=None, repr=False, compare=False)
    form: str | None = field(default=None, repr=False)
    solution: str | None = field(default=None, repr=False)
    slips: int | None = field(default=None, repr=False)
    method: Method | None = field(default=None, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown check --json` prints, in which a fraction is a string."""
        return as_record(self, unsolvable=self.unsolvable)

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        _restore(self, state)

    def __bool__(self) -> bool:
        return self.verdict == "exact"

    def __hash__(self) -> int:
        return hash((self.target, self.value, self.reason))


@dataclass(slots=True)
class FirstMiss:
    """The smallest number that the `numbers` cannot make. All from 1 to `reached` can be made.

    `first_miss` is `None` if a limit stopped the search.
    """

    numbers: list[int]
    first_miss: int | None
    reached: int

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown targets --first-miss --json` prints."""
        return as_record(self, first_miss=True, reached=self.first_miss is None)


@dataclass(slots=True)
class Trace:
    """A worked search with so many `backtracks`, which is `whole` unless it was shortened.

    With no solution its `trace` is `None`, unless that shows the puzzle to be `unsolvable`.
    """

    target: int
    numbers: list[int]
    backtracks: int
    trace: str | None
    whole: bool = False
    unsolvable: bool = False

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown trace` prints, without its `line`."""
        return as_record(self, trace=True, unsolvable=self.unsolvable)

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        _restore(self, state)


class Move(NamedTuple):
    """A legal move, and whether the target is then `reachable`. It prints as its step.

    That is `None` only if the `result` is too large to search, or a limit stopped a hint.
    """

    left: int | Fraction
    op: str
    right: int | Fraction
    result: int | Fraction
    reachable: bool | None

    def to_dict(self) -> dict[str, Any]:
        """A move of `countdown hint --details --json`, in which a fraction is a string."""
        return {name: _as_json(value) for name, value in self._asdict().items()}

    def __str__(self) -> str:
        return f"{_as_operand(self.left)} {self.op} {_as_operand(self.right)} = {self.result}"


@dataclass(slots=True)
class Hint:
    """A position: what is on the `table`, and the `steps` that finish it. True only if reachable.

    Else `lost_at` is the first step, from 1, that was illegal for a `reason` or that lost the
    target, and 0 if that never was in reach. Unless it is `proven`, it may have been earlier.
    With `details=True` each step has one of the `labels`, and `moves` has each legal move.
    """

    table: list[int | Fraction]
    reachable: bool
    steps: list[str]
    lost_at: int | None
    reason: str | None
    proven: bool
    kind: Kind | None = field(default=None, repr=False, compare=False)
    labels: list[Label] | None = field(default=None, repr=False)
    moves: list[Move] | None = field(default=None, repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The record that `countdown hint --json` prints, in which a fraction is a string."""
        return as_record(self, steps=self.reachable, proven=not self.proven)

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        _restore(self, state)

    def __bool__(self) -> bool:
        return self.reachable


class IllegalMove(ValueError):
    """A move that the rules forbid. Its `kind` is for programs, as that of a `Verdict`."""

    def __init__(self, reason: str, kind: Kind) -> None:
        super().__init__(reason)
        self.kind = kind

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.kind)


class Incomplete(RuntimeError):
    """The job could not be finished, as after a `timeout`. `found` has the results so far."""

    def __init__(
        self, message: str, found: Iterable[Answer | Trace | tuple[Any, ...]] | None = ()
    ) -> None:
        super().__init__(message)
        self.found: list[Any] = [
            each if isinstance(each, Answer | Trace) else Answer(*each) for each in found or ()
        ]


class Unfillable(Incomplete, ValueError):
    """There are not so many puzzles of that kind, or they are too rare to find."""


def as_record(result: Any, **is_shown: bool) -> dict[str, Any]:
    """The fields of a result as JSON. One that is not named is shown unless it is `None`."""
    values = ((each.name, getattr(result, each.name)) for each in fields(result))
    return {
        name: _as_json(value) for name, value in values if is_shown.get(name, value is not None)
    }


def _as_json(value: object) -> object:
    if isinstance(value, Move):
        return value.to_dict()
    if isinstance(value, list):
        return [_as_json(item) for item in value]
    if isinstance(value, dict):
        return {name: _as_json(item) for name, item in value.items()}
    return str(value) if isinstance(value, Fraction) else value


def _as_operand(number: int | Fraction) -> str:
    return str(number) if number >= 0 and number.denominator == 1 else f"({number})"


def _restore(result: Answer | Verdict | Hint | Trace, state: tuple[None, dict[str, Any]]) -> None:
    """A result that was pickled without a field takes its default."""
    defaults = {each.name: each.default for each in fields(result) if each.default is not MISSING}
    for name, value in (defaults | state[1]).items():
        setattr(result, name, value)
