"""Prints the seconds that one item of some work takes, for `cargo xtask bench`.

The last argument names the work. Before it stands the path of a peer's code, if it needs one.
"""

import contextlib
import functools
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
from typing import Any

import countdown_numbers as cn

# Does the work, and gives how many items that was.
Work = Callable[[], int]

ROUNDS = 5
STEPS: dict[str, Callable[[int, int], object]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
}


def four_tiles(count: int) -> list[cn.Answer]:
    """Puzzles like those of the training sets."""
    return cn.generate(count, 1, tiles=4, pool="1..99", range=(10, 100), use_all=True)


def scoring(score: Callable[[str, dict[str, object]], object]) -> Work:
    """Scores right answers that come after 1,000 characters of thought."""
    thought = ("Let me try 44 + 19 = 63, and then 63 - 35.\n" * 30)[:1000]
    cases: list[tuple[str, dict[str, object]]] = [
        (
            f"Assistant: <think>{thought}</think>\n<answer> {best.expression} </answer>",
            {"target": best.target, "numbers": best.numbers},
        )
        for best in four_tiles(5000)
    ]
    if any(score(text, truth) != 1.0 for text, truth in cases):
        sys.exit("a right answer was not rewarded")
    return lambda: len([score(text, truth) for text, truth in cases])


def gym_puzzles() -> Any:
    """reasoning-gym deals each when it is asked for."""
    return importlib.import_module("reasoning_gym").create_dataset("countdown", size=60, seed=1)


def check() -> Work:
    """Judges reasoning-gym's own answers."""
    entries = [(entry["metadata"], entry["answer"]) for entry in gym_puzzles()]
    cases = [(puzzle["target"], puzzle["numbers"], answer) for puzzle, answer in entries] * 50

    def judge() -> list[object]:
        return [cn.check(*case, use_all=True, fractions=True) for case in cases]

    if not all(judge()):
        sys.exit("a right answer was not exact")
    return lambda: len(judge())


def gym_check() -> Work:
    """The same, by reasoning-gym."""
    data = gym_puzzles()
    entries = list(data)
    return lambda: len([data.score_answer(entry["answer"], entry) for entry in entries])


def generate() -> Work:
    """Deals puzzles of reasoning-gym's kind."""
    return lambda: sum(
        len(cn.generate(200, 1, tiles=tiles, pool="1..100", use_all=True, threads=1))
        for tiles in (4, 5, 6)
    )


def gym_generate() -> Work:
    """The same, by reasoning-gym."""
    data = gym_puzzles()
    return lambda: len(list(data))


def sos() -> Work:
    """Writes whole searches. An item is a line."""
    puzzles = [(best.target, best.numbers) for best in four_tiles(2000)]
    return lambda: sum(
        (each.trace or "").count("\n") + 1
        for each in cn.trace_many(puzzles, style="sos", seed=1, threads=1)
    )


def dfs(folder: str) -> Work:
    """The same, by Stream of Search, with its default heuristic."""
    sys.path.insert(0, folder)
    search = importlib.import_module("countdown_dfs").dfs
    puzzles = four_tiles(2000)
    return lambda: sum(
        search(best.target, best.numbers, threshold=best.target, open_set=[]).count("\n")
        for best in puzzles
    )


def hands_of_24() -> list[list[int]]:
    """Nearly all that can be solved."""
    return [hand.numbers for hand in cn.generate(1200, 1, game="24")]


def solve() -> Work:
    """Solves those hands."""
    hands = hands_of_24()
    return lambda: len([cn.solve(24, cards, use_all=True, fractions=True) for cards in hands])


def hint() -> Work:
    """Asks about them after each kind of first step, good or bad."""
    cases = [
        (cards, f"{cards[0]} {sign} {cards[1]} = {apply(cards[0], cards[1])}")
        for cards, (sign, apply) in zip(hands_of_24(), itertools.cycle(STEPS.items()))
    ]
    return lambda: len([cn.hint(24, *case, use_all=True, fractions=True) for case in cases])


def games_of_24() -> list[cn.Game]:
    """Those hands, before their first move."""
    return [cn.Game(24, cards, use_all=True, fractions=True) for cards in hands_of_24()]


def play() -> Work:
    """Plays a first move in each."""
    signed = zip(games_of_24(), itertools.cycle(STEPS))
    moves = [(game, game.table[0], sign, game.table[1]) for game, sign in signed]
    return lambda: len([game.play(left, sign, right) for game, left, sign, right in moves])


def list_moves() -> Work:
    """Lists all the first moves of each."""
    games = games_of_24()
    return lambda: len([game.moves() for game in games])


WORK: dict[str, Callable[..., Work]] = {
    "compute_score": lambda: scoring(functools.partial(cn.rewards.compute_score, "countdown")),
    "score": lambda path: scoring(runpy.run_path(path)["compute_score"]),
    "check": check,
    "reasoning-gym-check": gym_check,
    "generate": generate,
    "reasoning-gym-generate": gym_generate,
    "sos": sos,
    "dfs": dfs,
    "solve": solve,
    "hint": hint,
    "Game.play": play,
    "Game.moves": list_moves,
}


def seconds_each(work: Work) -> float:
    """Does it once."""
    started = time.perf_counter()
    items = work()
    return (time.perf_counter() - started) / items


if __name__ == "__main__":
    *paths, name = sys.argv[1:]
    # TinyZero prints some of what it scores.
    with contextlib.redirect_stdout(io.StringIO()):
        chosen = WORK[name](*paths)
        median = statistics.median(seconds_each(chosen) for _ in range(ROUNDS))
    print(median)
