import pickle

import numpy
import pytest
from countdown_numbers.rewards import compute_score, configure, reward, trl_reward

RIGHT = "<answer>(7+3)*5</answer>"


@pytest.mark.parametrize(
    ("completion", "score"),
    [
        (RIGHT, 1.0),
        ("\ud800" + RIGHT, 1.0),
        ([{"role": "assistant", "content": [{"type": "text", "text": RIGHT}]}], 1.0),
        ("<answer>7*5</answer>", 0.1),
        ("<answer>99**98**97</answer>", 0.1),
        ("<answer>\ud800\0</answer>", 0.1),
        ([{"role": "tool", "content": RIGHT}, {"role": "assistant", "content": None}], 0.0),
        ("<answer>" * 100_000, 0.0),
        (None, 0.0),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_every_trainer_gets_the_same_score(completion, score):
    assert reward(completion, 50, [7, 3, 5]) == score
    assert trl_reward(
        completions=[completion], target=[50], nums=[[7, 3, 5]], score=[3], trainer_state=None
    ) == [score]
    assert (
        compute_score(
            "x", completion, {"target": 50, "numbers": [7, 3, 5]}, reward_router_address=None
        )
        == score
    )


@pytest.mark.parametrize(
    "truth",
    [
        {"target": "50", "numbers": "7,3,5"},
        {"target": 50.0, "nums": numpy.array([7.0, 3, 5])},
        '{"target": 50, "numbers": [7, 3, 5]}',
    ],
)
def test_the_truth_may_come_as_it_was_stored(truth):
    assert compute_score("x", RIGHT, truth) == 1.0


@pytest.mark.parametrize(
    "truth",
    [None, "50", {"target": 50}, {"target": 50.5, "numbers": [7]}, {"target": 50, "numbers": []}],
)
def test_a_malformed_truth_raises_even_without_an_answer(truth):
    with pytest.raises((TypeError, ValueError)):
        compute_score("x", "no idea", truth)


def test_a_configured_function_keeps_its_name_and_pickles():
    lenient = pickle.loads(
        pickle.dumps(configure(trl_reward, use_all=False, format_score=0, closeness=True))
    )
    assert lenient.__name__ == "trl_reward"
    assert lenient(["Answer: 7*5", "Answer: 7*3"], target=[35, 22], numbers=[[7, 3, 5]] * 2) == [
        1.0,
        0.25,
    ]
    with pytest.raises(TypeError, match="useall"):
        configure(reward, useall=False)
