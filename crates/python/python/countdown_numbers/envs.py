"""A Gymnasium environment. It needs the extra `gym`: `pip install 'countdown-numbers[gym]'`."""

import string
from typing import Any

import gymnasium

from countdown_numbers._dealing import generate
from countdown_numbers._inputs import ends_or_one
from countdown_numbers._judging import check
from countdown_numbers._options import Arithmetic, PlayOptions
from countdown_numbers._playing import Game
from countdown_numbers._results import IllegalMove, Unfillable

__all__ = ["CountdownEnv"]

# Enough for 64 tiles of 20 digits, even in fractions.
_LONGEST_TEXT = 4096


class CountdownEnv(gymnasium.Env[str, str]):
    """One puzzle an episode, from the deal that the keywords of `generate` describe.

    An observation is the table, as `"Make 50 from 7 3 5"`. An action is one step with its result,
    as `"7 + 3 = 10"`. The reward is 1.0 for the step that wins, and else 0.0. An episode also ends
    when the target is out of reach, or at an illegal step, whose `kind` and `reason` are in the
    info. Where the deal is `unsolvable`, the action `"No solution"` earns 1.0.

    Each count of tiles is dealt as often. `game` is the `Game` in progress.
    """

    game: Game

    def __init__(self, *, render_mode: None = None, **deal: Any) -> None:
        if render_mode is not None:
            raise ValueError(
                f"render_mode={render_mode!r}: observations are text, so there is none"
            )
        if not deal.get("unsolvable"):
            # A target that is one of the tiles leaves no step to take.
            deal["min_used"] = max(deal.get("min_used", 1), 2)
        self._deal: dict[str, Any] = deal | {"exclude": list(deal.get("exclude", ()))}
        self._counts = _counts_of_tiles(self._deal)
        self._start: Game | None = None
        self.observation_space = gymnasium.spaces.Text(_LONGEST_TEXT, charset=string.printable)
        self.action_space = gymnasium.spaces.Text(_LONGEST_TEXT, charset=string.printable + "×÷−")

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[str, dict[str, Any]]:
        """Deals the next puzzle. Its `target` and `numbers` are in the info."""
        super().reset(seed=seed)
        deal = self._deal | {"tiles": self.np_random.choice(self._counts)}
        [puzzle] = generate(1, int(self.np_random.integers(2**63)), **deal)
        self.game = self._start = Game(puzzle.target, puzzle.numbers, **self._keywords(PlayOptions))
        return self._observe(), {"target": puzzle.target, "numbers": puzzle.numbers}

    def step(self, action: str) -> tuple[str, float, bool, bool, dict[str, Any]]:
        """Plays one step."""
        if self._start is None:
            raise gymnasium.error.ResetNeeded("call reset before step")
        try:
            self.game = self.game.play(action)
        except IllegalMove as error:
            if self._deal.get("unsolvable") and self._says_none(action, self._start):
                return self._observe(), 1.0, True, False, {}
            return self._observe(), 0.0, True, False, {"kind": error.kind, "reason": str(error)}
        is_over = self.game.won or not self.game.reachable
        return self._observe(), float(self.game.won), is_over, False, {}

    def _says_none(self, action: str, start: Game) -> bool:
        tiles = map(int, start.table)
        return bool(
            check(start.target, tiles, action, accept_none=True, **self._keywords(Arithmetic))
        )

    def _observe(self) -> str:
        return f"Make {self.game.target} from {' '.join(map(str, self.game.table))}"

    def _keywords(self, kind: Any) -> dict[str, Any]:
        return {name: self._deal[name] for name in self._deal.keys() & kind.__optional_keys__}


def _counts_of_tiles(deal: dict[str, Any]) -> list[int]:
    """The counts that a deal has puzzles with. No count gets three ahead of another."""
    least, most = (0, 1) if deal.get("tiles") is None else map(int, ends_or_one(deal["tiles"]))
    try:
        puzzles = generate(3 * max(most - least, 0) + 1, 0, **deal)
    except Unfillable as error:
        if not error.found:
            raise
        puzzles = error.found
    return sorted({len(puzzle.numbers) for puzzle in puzzles})
