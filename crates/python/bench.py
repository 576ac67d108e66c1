"""Times the package beside what trainers use, for `cargo xtask bench python`.

Each line is a row: the work, the peer, our seconds, the peer's seconds, the ratio wanted and
which way round that is.
"""

import contextlib
import importlib
import io
import itertools
import operator
import runpy
import statistics
import sys
import time
from collections.abc import Callable
from fractions import Fraction
from typing import Literal

import countdown_numbers as cn

ROUNDS = 9
STEPS: dict[str, Callable[[int, int], object]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
}


def compare(
    work: str,
    peer: str,
    ours: Callable[[], list[object]],
    theirs: Callable[[], list[object]],
    wanted: float,
    way: Literal["as fast", "as long"] = "as fast",
) -> None:
    """Prints the median time for one item of each list. The two take turns."""

    def once(run: Callable[[], list[object]]) -> float:
        with contextlib.redirect_stdout(io.StringIO()):
            started = time.perf_counter()
            results = run()
            seconds = time.perf_counter() - started
        if not results:
            sys.exit(f"{work}: nothing was timed")
        return seconds / len(results)

    mine, other = zip(*((once(ours), once(theirs)) for _ in range(ROUNDS)), strict=True)
    print(work, peer, statistics.median(mine), statistics.median(other), wanted, way, sep="\t")


def beside_tinyzero(path: str) -> None:
    """Scores right answers that come after 1,000 characters of thought."""
    theirs, ours = runpy.run_path(path)["compute_score"], cn.rewards.compute_score
    dealt = cn.generate(5000, 1, tiles=4, pool="1..99", range=(10, 100), use_all=True)
    thought = ("Let me try 44 + 19 = 63, and then 63 - 35.\n" * 30)[:1000]
    cases = [
        (
            f"Assistant: <think>{thought}</think>\n<answer> {best.expression} </answer>",
            {"target": best.target, "numbers": best.numbers},
        )
        for best in dealt
    ]
    if any(ours("countdown", text, truth) != 1.0 for text, truth in cases):
        sys.exit("a right answer was not rewarded")
    compare(
        "`rewards.compute_score`",
        "TinyZero",
        lambda: [ours("countdown", text, truth) for text, truth in cases],
        lambda: [theirs(text, truth) for text, truth in cases],
        15,
    )


def beside_reasoning_gym() -> None:
    """Judges the peer's own answers, and deals puzzles of its kind."""
    data = importlib.import_module("reasoning_gym").create_dataset("countdown", size=60, seed=1)
    entries = list(data)
    cases = [(e["metadata"]["target"], e["metadata"]["numbers"], e["answer"]) for e in entries] * 50
    if not all(cn.check(*case, use_all=True, fractions=True) for case in cases):
        sys.exit("a right answer was not exact")
    compare(
        "`check`",
        "reasoning-gym",
        lambda: [
            cn.check(target, tiles, answer, use_all=True, fractions=True)
            for target, tiles, answer in cases
        ],
        lambda: [data.score_answer(entry["answer"], entry) for entry in entries],
        100,
    )
    compare(
        "`generate`, 4 to 6 tiles, all used",
        "reasoning-gym",
        lambda: [
            best
            for tiles in (4, 5, 6)
            for best in cn.generate(200, 1, tiles=tiles, pool="1..100", use_all=True, threads=1)
        ],
        lambda: list(data),
        100,
    )


def hands_of_24() -> list[cn.Answer]:
    """Nearly all that can be solved."""
    pool = ",".join(["1..13"] * 4)
    return cn.generate(1200, 1, tiles=4, pool=pool, range=(24, 24), use_all=True, fractions=True)


def hint_beside_solve() -> None:
    """Asks about hands of the 24 game after each kind of first step, good or bad."""
    cases = []
    for hand, (sign, apply) in zip(hands_of_24(), itertools.cycle(STEPS.items())):
        first, second = hand.numbers[:2]
        cases.append((hand.numbers, f"{first} {sign} {second} = {apply(first, second)}"))
    compare(
        "`hint` after one step of the 24 game",
        "our `solve`",
        lambda: [cn.hint(24, cards, step, use_all=True, fractions=True) for cards, step in cases],
        lambda: [cn.solve(24, cards, use_all=True, fractions=True) for cards, _ in cases],
        5,
        "as long",
    )


def game_beside_solve() -> None:
    """Plays a first move in hands of the 24 game, and lists all the first moves."""
    hands = hands_of_24()
    games = [cn.Game(24, hand.numbers, use_all=True, fractions=True) for hand in hands]
    signs = itertools.cycle(STEPS)
    moves = [(game, game.table[0], next(signs), game.table[1]) for game in games]

    def solve() -> list[object]:
        return [cn.solve(24, hand.numbers, use_all=True, fractions=True) for hand in hands]

    def play() -> list[object]:
        return [game.play(left, sign, right) for game, left, sign, right in moves]

    def list_moves() -> list[object]:
        return [game.moves() for game in games]

    compare("`Game.play`", "our `solve`", play, solve, 1, "as long")
    compare("`Game.moves()`", "our `solve`", list_moves, solve, 10, "as long")


if __name__ == "__main__":
    if sys.argv[1:]:
        beside_tinyzero(sys.argv[1])
    beside_reasoning_gym()
    hint_beside_solve()
    game_beside_solve()
