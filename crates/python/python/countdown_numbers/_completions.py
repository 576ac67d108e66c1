"""The forms in which a completion may be given, and which of its text is the model's own."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, Protocol

from countdown_numbers import _native


class Message(Protocol):
    """A message as an object, such as a Pydantic model."""

    @property
    def content(self) -> Any:
        """A string, or a list of parts."""


Completion = str | Mapping[str, Any] | Message | Iterable[Mapping[str, Any] | Message] | None

# In a message without a role, or a part of one, these mark the assistant's own words. Its
# thinking, its tools and its user have other types.
_OWN_TYPES = ("text", "output_text", "message", "assistant", "ai")

# The fields of a message, and the types of a part, that hold reasoning apart from the reply.
_REASONING = ("reasoning_content", "reasoning", "thinking")

_MESSAGE_FIELDS = frozenset(("role", "content", "text", "type"))
_MOST_LEVELS = 6
_LONGEST_TEXT = 1 << 20

# Nearly every mapping is a dict, which is much the quicker to test for.
_MAPPINGS = (dict, Mapping)


def text_to_judge(completion: object, judge: _native.Judge) -> str:
    """What the model wrote, as one text."""
    # This comes first, because a Pydantic model can be iterated too.
    if _is_message(completion):
        return judge.chat(_turns(completion, 0))
    if isinstance(completion, str | bytes | Mapping) or not isinstance(completion, Iterable):
        return _joined(_turns(completion, 0))
    items = [_message_in(item) for item in completion]
    if any(map(_is_message, items)):
        return judge.chat(_turns(items, 0))
    return judge.lines([_joined(_turns(item, 1)) for item in items])


def starts_thinking(prompt: object) -> bool:
    """Whether a prompt, or the assistant's message that ends it, leaves its reasoning open."""
    if isinstance(prompt, list) and prompt and _is_message(prompt[-1]):
        prompt = _joined(_turns(prompt[-1], 0))
    return isinstance(prompt, str) and _native.opens_reasoning(prompt)


def _turns(written: object, level: int) -> list[str | None]:
    """What the assistant wrote in each of its messages. `None` is reasoning that was kept apart."""
    if isinstance(written, str):
        return [written]
    if written is None:
        return []
    if isinstance(written, bytes):
        return [written.decode(errors="replace")]
    if level < _MOST_LEVELS:
        if _is_message(written):
            return _own_turns(written, level)
        if isinstance(written, Iterable) and not isinstance(written, Mapping):
            return [turn for item in written for turn in _turns(_message_in(item), level + 1)]
    raise TypeError(
        "a completion is a string, or a list of messages with 'role' and 'content', "
        f"but this has {type(written).__name__} {written!r:.80}"
    )


def _joined(turns: list[str | None]) -> str:
    return "\n".join(filter(None, turns))


def _message_in(item: object) -> object:
    """The message that an item spells as JSON text, as `datasets` may store it, or the item."""
    if not (isinstance(item, str) and item.startswith("{") and len(item) <= _LONGEST_TEXT):
        return item
    try:
        message = json.loads(item)
    except (ValueError, RecursionError):
        return item
    return message if "role" in message or "type" in message else item


def _is_message(value: object) -> bool:
    if type(value) in (str, list):
        return False
    if isinstance(value, _MAPPINGS):
        return not _MESSAGE_FIELDS.isdisjoint(value)
    # `type` alone does not do for an object, since a tensor has a method of that name.
    has_type = isinstance(getattr(value, "type", None), str)
    return has_type or any(hasattr(value, name) for name in _MESSAGE_FIELDS - {"type"})


def _own_turns(message: object, level: int) -> list[str | None]:
    """`_turns` of a message or a part. There are none if it is not the assistant's."""
    if _field(message, "channel") == "analysis" or _field(message, "type") in _REASONING:
        return [None]
    role = _field(message, "role")
    if role is not None:
        is_own = getattr(role, "value", role) == "assistant"
    else:
        is_own = _field(message, "type") in (None, *_OWN_TYPES)
    if not is_own:
        return []
    content = _field(message, "content")
    parts = _turns(_field(message, "text") if content is None else content, level + 1)
    has_reasoning = None in parts or any(_has_text(message, name) for name in _REASONING)
    return [None, _joined(parts)] if has_reasoning else [_joined(parts)]


def _has_text(message: object, name: str) -> bool:
    value = _field(message, name)
    return isinstance(value, str) and bool(value)


def _field(message: object, name: str) -> object:
    return message.get(name) if isinstance(message, _MAPPINGS) else getattr(message, name, None)
