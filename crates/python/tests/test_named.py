import pickle

import countdown_numbers as cn
import pytest

THROW = [1, 2, 4, 6, 20]


def test_a_game_brings_its_rules_and_its_spelling():
    assert cn.solve(24, [3, 3, 8, 8], game="24").distance == 0
    assert cn.solve(24, "A k 2 Q", game="24").numbers == [1, 13, 2, 12]
    assert cn.check(24, ["A", "K", "2", 12], "K + Q + A - 2", game="24")
    assert cn.solve(24, "A K 2 Q", game="24", require=["K"]).distance == 0
    assert cn.solve_many([(10, "0255")], game="make-10")[0].numbers == [0, 2, 5, 5]
    game = cn.Game(24, "3 3 8 8", game="24").play(8, "/", 3)
    assert pickle.loads(pickle.dumps(game)).reachable


def test_a_game_brings_its_deal_and_a_keyword_replaces_a_part():
    assert {puzzle.target for puzzle in cn.generate(5, game="24")} == {24}
    dealt = cn.generate(50, 1, game="training", tiles=3, range=(10, 12))
    assert {(puzzle.used, puzzle.target) for puzzle in dealt} == {(3, 10), (3, 11), (3, 12)}
    assert cn.census(game="24").solvable == 1362


def test_mathador_has_points():
    best = cn.solve(10, THROW, game="mathador")
    assert best.points == best.to_dict()["points"] == 18
    assert cn.check(10, THROW, "20 - 4 - 6", game="mathador").points == 9
    assert "points" not in cn.solve(10, THROW).to_dict()


def test_a_reward_plays_by_the_games_switches():
    completion = "<answer>4 + 6</answer>"
    assert cn.rewards.reward(completion, 10, THROW) == 0.0
    assert cn.rewards.reward(completion, 10, THROW, game="mathador") == 1.0


def test_an_unknown_game_is_refused_with_those_that_there_are():
    with pytest.raises(ValueError, match="there are countdown, 24, make-10"):
        cn.solve(10, THROW, game="chess")
