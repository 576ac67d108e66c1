from collections import Counter

import pytest
from countdown_numbers.envs import CountdownEnv
from gymnasium.utils.env_checker import check_env


@pytest.mark.parametrize("game", ["countdown", "24", "make-10", "krypto", "training", "mathador"])
def test_gymnasium_accepts_it_and_good_moves_win(game):
    env = CountdownEnv(game=game)
    check_env(env, skip_render_check=True)
    env.reset(seed=3)
    rewards, is_over = [], False
    while not is_over:
        move = next(move for move in env.game.moves() if move.reachable)
        observation, reward, is_over, _, _ = env.step(str(move))
        assert observation in env.observation_space
        rewards.append(reward)
    assert rewards[-1] == sum(rewards) == 1.0


def test_each_count_of_tiles_is_dealt_as_often_whether_seeded_or_not():
    env = CountdownEnv(game="training", percentile=(50, 100))
    for seeds in (range(400), [None] * 400):
        counts = Counter(len(env.reset(seed=seed)[1]["numbers"]) for seed in seeds)
        assert counts.keys() == {3, 4} and 160 < counts[3] < 240


def test_a_count_that_the_deal_lacks_is_passed_over():
    env = CountdownEnv(tiles=(2, 5), min_used=4, range=(10, 99))
    assert {len(env.reset(seed=seed)[1]["numbers"]) for seed in range(30)} == {4, 5}


def test_an_illegal_or_a_losing_step_ends_the_episode():
    env = CountdownEnv(game="24")
    observation, _ = env.reset(seed=1)
    *outcome, info = env.step("99 + 1 = 100")
    assert (outcome, info["kind"]) == ([observation, 0.0, True, False], "wrong-number")
    losing = next(move for move in env.game.moves() if not move.reachable)
    assert env.step(str(losing))[1:] == (0.0, True, False, {})


@pytest.mark.parametrize(("unsolvable", "reward"), [(True, 1.0), (False, 0.0)])
def test_no_solution_is_paid_only_where_it_is_true(unsolvable, reward):
    env = CountdownEnv(game="24", unsolvable=unsolvable)
    env.reset(seed=1)
    assert env.step("No solution")[1:3] == (reward, True)


def test_a_bad_keyword_is_refused_at_once():
    with pytest.raises(TypeError, match="tile_count"):
        CountdownEnv(tile_count=4)
