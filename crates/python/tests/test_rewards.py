import importlib.util
import json
import pickle
import random
from types import SimpleNamespace

import numpy
import pytest
from countdown_numbers import Verdict, check, rewards
from countdown_numbers.rewards import (
    accuracy_reward,
    compute_score,
    configure,
    format_reward,
    reward,
    trl_reward,
)

RIGHT = "<answer>(7+3)*5</answer>"
WRONG = "<answer>7*5+3</answer>"
FIFTY = {"target": [50], "nums": [[7, 3, 5]]}


@pytest.mark.parametrize(
    ("completion", "score"),
    [
        (RIGHT, 1.0),
        ("\ud800" + RIGHT, 1.0),
        ([{"role": "assistant", "content": [{"type": "text", "text": RIGHT}]}], 1.0),
        (WRONG, 0.1),
        ("<answer>7*5</answer>", 0.0),
        ("<answer></answer>", 0.0),
        ("<think>" + RIGHT + " no wait", 0.0),
        ("<answer>99**98**97</answer>", 0.0),
        ("<answer>\ud800\0</answer>", 0.0),
        ([{"role": "assistant", "channel": "analysis", "content": RIGHT}], 0.0),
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


class Model(SimpleNamespace):
    def __iter__(self):  # As a Pydantic model does.
        return iter(vars(self).items())


def test_the_score_follows_only_the_final_answer():
    rng = random.Random(1)
    scores = {"(7+3)*5": 1.0, "5(3+7) = 50": 1.0, "7*5+3": 0.1, "7*7+1": 0.0}
    forms = [
        "<answer>@</answer>",
        r"So \boxed{@}.",
        "Answer: @",
        "**The answer is @**",
        "<answer>@",
    ]

    def written(answer=None):
        return rng.choice(forms).replace("@", answer or rng.choice(list(scores)))

    def distraction(make):
        return rng.choice(
            [
                make(role=rng.choice(["user", "tool", "system"]), content=written()),
                make(type=rng.choice(["human", "tool", "function_call_output"]), content=written()),
                make(role="assistant", content=None, reasoning_content=written()),
                make(role="assistant", content=[make(type="reasoning", text=written())]),
                make(role="assistant", content="Let me see."),
            ]
        )

    for _ in range(2000):
        make = rng.choice([dict, SimpleNamespace, Model])
        answer = rng.choice(list(scores))
        text = rng.choice(["", f"<think>{written()} or {written()}</think>"]) + written(answer)
        content = rng.choice([text, [make(type="text", text=text)]])
        # An element that is never closed would not displace an earlier one that is complete.
        draft = written().replace("</answer>", "")
        earlier = [make(role="assistant", content=draft), distraction(make), distraction(make)]
        chat = [
            *rng.sample(earlier, rng.randrange(4)),
            make(role="assistant", content=content, reasoning_content=written()),
            *(distraction(make) for _ in range(rng.randrange(3))),
        ]
        assert reward(chat, 50, [7, 3, 5]) == scores[answer], chat
        assert reward([distraction(make), distraction(make)], 50, [7, 3, 5]) == 0.0


@pytest.mark.parametrize(
    "completion", [5, [151, 643], object(), {"output": RIGHT}, numpy.arange(3)]
)
def test_a_completion_of_an_unknown_type_raises(completion):
    with pytest.raises(TypeError, match="a completion is a string"):
        reward(completion, 50, [7, 3, 5])


def test_a_list_of_attempts_is_not_paid_for_its_best():
    with pytest.raises(ValueError, match="several answers"):
        reward([WRONG, RIGHT], 50, [7, 3, 5])
    assert reward(["Let me see.", RIGHT], 50, [7, 3, 5]) == 1.0


@pytest.mark.parametrize("column", [list, numpy.array])
def test_no_column_overrides_an_option(column):
    adding = configure(
        configure(trl_reward, name="adding", ops="+-", format_for="found"),
        require=[7],
        find=["tag"],
    )
    columns = {"ops": column(["+-*/"]), "require": column([4]), "score": column([9.0])}
    assert (adding([RIGHT], **columns, **FIFTY), adding.__name__) == ([0.1], "adding")
    assert adding([RIGHT], format_score=0.3, **FIFTY) == [0.3]
    assert configure(trl_reward)([RIGHT], prompts=[""], **columns, **FIFTY) == [1.0]
    assert trl_reward([RIGHT], require=[[4]], **FIFTY) == [1.0]


def test_a_row_of_another_task_gets_none():
    columns = {"target": [50, None, float("nan"), 50], "nums": [[7, 3, 5], None, None, None]}
    columns["numbers"] = [None, None, None, [7, 3, 5]]
    for function in (trl_reward, accuracy_reward, format_reward):
        assert function([RIGHT] * 4, **columns) == [1.0, None, None, 1.0]
    with pytest.raises(TypeError):
        trl_reward([RIGHT], target=[None], nums=[[7, 3, 5]])


@pytest.mark.parametrize(
    ("text", "score", "acc", "legal"),
    [(RIGHT, 1, 1, 1), (WRONG, 0.1, 0, 1), ("<answer></answer>", 0, 0, 0), ("Answer: no", 0, 0, 0)],
)
def test_giving_up_need_earn_nothing(text, score, acc, legal):
    truth = {"target": 50, "numbers": [7, 3, 5]}
    detailed = configure(compute_score, details=True, format_for="legal")
    assert detailed("x", text, truth) == {"score": score, "acc": acc, "format": legal}
    assert accuracy_reward([text], **FIFTY) + format_reward([text], **FIFTY) == [acc, legal]


def test_no_solution_is_right_only_where_there_is_none():
    verdict = check(24, [1, 1, 1, 1], "No.", accept_none=True)
    assert (verdict.to_dict()["unsolvable"], verdict.value, verdict.points) == (True, None, 10)
    assert reward("The answer is no", 24, [1, 1, 1, 1], accept_none=True) == 1.0
    assert reward("The answer is no", 24, [3, 3, 8, 8], accept_none=True) == 0.0
    with pytest.raises(ValueError, match="at most 8 tiles"):
        reward(RIGHT, 24, range(1, 10), accept_none=True)


def test_a_verdict_that_was_pickled_without_a_field_still_loads():
    verdict = check(50, [7, 3, 5], "7*5")
    del verdict.unsolvable
    assert pickle.loads(pickle.dumps(verdict)) == Verdict(50, [7, 3, 5], "miss", 0, 35, None, None)


def test_the_module_can_be_loaded_by_its_path():
    spec = importlib.util.spec_from_file_location("custom_module", rewards.__file__)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    assert module.compute_score("x", RIGHT, {"target": 50, "numbers": [7, 3, 5]}) == 1.0


def test_messages_that_are_stored_as_json_text_are_messages():
    def paid(role):
        chat = [{"role": "system", "content": "Think."}, {"role": role, "content": "Answer: 5*2"}]
        return rewards.reward([json.dumps(message) for message in chat], 10, [5, 2])

    assert (paid("assistant"), paid("user")) == (1.0, 0.0)


def test_reasoning_that_the_prompt_opens_must_be_closed():
    prompts = ["Go.", "Go.\n<think>\n", [{"role": "assistant", "content": "[THINK]"}]]
    columns = {name: column * 3 for name, column in FIFTY.items()}
    assert trl_reward([RIGHT] * 3, prompts=prompts, **columns) == [1.0, 0.0, 0.0]
    assert accuracy_reward(["</think>" + RIGHT] * 3, prompts=prompts, **columns) == [1.0] * 3


@pytest.mark.parametrize(("reasoning", "score"), [("Hmm.", 1.0), (None, 0.0)])
def test_a_message_with_its_reasoning_apart_is_past_it(reasoning, score):
    chat = [{"role": "assistant", "reasoning_content": reasoning, "content": RIGHT}]
    assert reward(chat, 50, [7, 3, 5], thinking=True) == score


def test_a_misspelt_option_is_refused():
    with pytest.raises(TypeError, match="did you mean 'thinking'"):
        compute_score("x", RIGHT, {"target": 50, "numbers": [7, 3, 5]}, thinkng=True)
    with pytest.raises(TypeError, match="did you mean 'use_all'"):
        trl_reward([RIGHT], useall=False, **FIFTY)
    assert trl_reward([RIGHT], scores=[2], **FIFTY) == [1.0]
