"""A game in progress."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsIndex, overload

from countdown_numbers import _native
from countdown_numbers._results import Move

Number = SupportsIndex | Fraction


class Game:
    """A target, the rules and the steps so far. It never changes: `play` gives the next game.

    Under `fractions` its numbers may be negative or `Fraction`s, so it can start from any table.
    `timeout`, `threads` and `max_memory` limit each search, which raises `Incomplete` beyond them.

    >>> Game(50, [7, 3, 5]).play(7, "+", 3).play("10 * 5 = 50").won
    True
    """

    __slots__ = ("_game", "_limits", "_played", "_start")

    _game: _native.Game
    _limits: _native.Limits
    # The arguments of the first game, and of each `play` since then. They are what is pickled.
    _start: tuple[int, list[int | Fraction], dict[str, Any]]
    _played: tuple[tuple[Any, ...], ...]

    def __init__(
        self,
        target: SupportsIndex,
        numbers: Iterable[Number] | str,
        *,
        game: str | None = None,
        use_all: bool = False,
        fractions: bool = False,
        ops: str | None = None,
        timeout: float | None = None,
        threads: int | None = None,
        max_memory: int | None = None,
    ) -> None:
        rules: dict[str, Any] = {"use_all": use_all, "fractions": fractions, "ops": ops}
        rules["game"] = game
        limits: dict[str, Any] = {"timeout": timeout, "threads": threads, "max_memory": max_memory}
        self._game = _native.Game(target, numbers, _native.Rules(**rules))
        self._limits = _native.Limits(**limits)
        self._start = (target.__index__(), self._game.table(), rules | limits)
        self._played = ()

    @property
    def target(self) -> int:
        """The number to reach."""
        return self._start[0]

    @property
    def table(self) -> list[int | Fraction]:
        """The numbers not yet used, and then the results not yet used again."""
        return self._game.table()

    @property
    def steps(self) -> list[str]:
        """The steps so far, each as `"7 + 3 = 10"`."""
        return self._game.steps()

    @property
    def won(self) -> bool:
        """Whether the target is on the table, and under `use_all` nothing else is."""
        return self._game.is_won()

    @property
    def reachable(self) -> bool:
        """Whether the game is won, or some moves win it. This is a search."""
        return self._game.is_in_reach(self._limits)

    def moves(self) -> list[Move]:
        """Each different legal move, with `+` and `*` one way round."""
        return list(map(Move._make, self._game.moves(self._limits)))

    @overload
    def play(self, move: Move | tuple[Number, str, Number] | str, /) -> "Game": ...
    @overload
    def play(self, left: Number, op: str, right: Number, /) -> "Game": ...
    def play(self, *move: Any) -> "Game":
        """The game after `8, "/", 3`, a `Move`, or a step with its result, as `"8 / 3 = 8/3"`.

        Raises `IllegalMove` if the rules forbid it, or the text is false or cannot be read.
        """
        if len(move) == 1 and isinstance(move[0], tuple):
            move = move[0][:3]
        after = object.__new__(type(self))
        if len(move) == 3:
            after._game = self._game.play(*move)
        elif len(move) == 1 and isinstance(move[0], str):
            after._game = self._game.play_written(move[0])
        else:
            raise TypeError(f"a move is two numbers and a sign, a Move or a text, not {move!r:.80}")
        after._limits = self._limits
        after._start = self._start
        after._played = (*self._played, move)
        return after

    def __eq__(self, other: object) -> bool:
        return self._game == other._game if isinstance(other, Game) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._game)

    def __getstate__(self) -> tuple[Any, ...]:
        return self._start, self._played

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._start, self._played = state
        target, numbers, options = self._start
        game = Game(target, numbers, **options)
        for move in self._played:
            game = game.play(*move)
        self._game = game._game
        self._limits = game._limits

    def __repr__(self) -> str:
        return f"<Game: {self.target} from {', '.join(map(str, self.table))} after {self.steps}>"
