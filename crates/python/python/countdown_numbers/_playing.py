"""A game in progress, and where a player stands in it."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, SupportsIndex, overload

from countdown_numbers import _native
from countdown_numbers._inputs import Numbers
from countdown_numbers._options import PlayOptions, Unpack, known
from countdown_numbers._results import Hint, Move

Number = SupportsIndex | Fraction


class Game:
    """A target, the rules and the steps so far. It never changes: `play` gives the next game.

    Under `fractions` its numbers may be negative or `Fraction`s, so it can start from any table.
    `timeout`, `threads` and `max_memory` limit each search, which raises `Incomplete` beyond them.

    >>> Game(50, [7, 3, 5]).play(7, "+", 3).play("10 * 5 = 50").won
    True
    """

    __slots__ = ("_game", "_played", "_start")

    _game: _native.Game
    # The arguments of the first game, and of each `play` since then. They are what is pickled.
    _start: tuple[int, list[int | Fraction], dict[str, Any]]
    _played: tuple[tuple[Any, ...], ...]

    def __init__(
        self, target: SupportsIndex, numbers: Iterable[Number] | str, **options: Unpack[PlayOptions]
    ) -> None:
        self._game = _native.Game(target, numbers, known(options, PlayOptions))
        self._start = (target.__index__(), self._game.table(), dict(options))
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
        return self._game.is_in_reach(self._start[2])

    def moves(self) -> list[Move]:
        """Each different legal move, with `+` and `*` one way round."""
        return self._game.moves(self._start[2])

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

    def __repr__(self) -> str:
        return f"<Game: {self.target} from {', '.join(map(str, self.table))} after {self.steps}>"


def hint(
    target: SupportsIndex,
    numbers: Numbers,
    working: str | Iterable[str] = "",
    *,
    details: bool = False,
    **options: Unpack[PlayOptions],
) -> Hint:
    """How to finish the `working`, or which step lost the target. It is a text, or a list of steps.

    Each step needs its true result, as in `"7 + 3 = 10"`. An illegal step is no error: the result
    has its `reason`. Raises `Incomplete` if a limit comes before it is known to be in reach or not.

    `details` adds a label for each step, and every move with whether the target is then in reach.
    """
    text = working if isinstance(working, str) else "\n".join(working)
    return _native.hint(target, numbers, text, known(options, PlayOptions), details)
