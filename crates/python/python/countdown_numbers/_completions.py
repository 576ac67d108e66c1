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

_MESSAGE_FIELDS = frozenset(("role", "content", "text", "type"))
_MOST_LEVELS = 6
_LONGEST_TEXT = 1 << 20

# Nearly every mapping is a dict, which is much the quicker to test for.
_MAPPINGS = (dict, Mapping)


def text_to_judge(completion: object, judge: _native.Judge, level: int = 0) -> str:
    """What the model wrote. In a chat, that is the turn with its final answer."""
    if isinstance(completion, str):
        return completion
    if completion is None:
        return ""
    if isinstance(completion, bytes):
        return completion.decode(errors="replace")
    if level < _MOST_LEVELS:
        # This comes first, because a Pydantic model can be iterated too.
        if _is_message(completion):
            return text_to_judge(_own_content(completion), judge, level + 1)
        if isinstance(completion, Iterable) and not isinstance(completion, Mapping):
            items = [_message_in(item) for item in completion]
            texts = [text_to_judge(item, judge, level + 1) for item in items]
            is_chat = level > 0 or any(map(_is_message, items))
            return judge.chat([text for text in texts if text]) if is_chat else judge.lines(texts)
    raise TypeError(
        "a completion is a string, or a list of messages with 'role' and 'content', "
        f"but this has {type(completion).__name__} {completion!r:.80}"
    )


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


def _own_content(message: object) -> object:
    """The content of a message or a part, or `None` if it is not the assistant's."""
    role = _field(message, "role")
    if role is not None:
        is_own = getattr(role, "value", role) == "assistant"
    else:
        is_own = _field(message, "type") in (None, *_OWN_TYPES)
    if not is_own:
        return None
    content = _field(message, "content")
    return _field(message, "text") if content is None else content


def _field(message: object, name: str) -> object:
    return message.get(name) if isinstance(message, _MAPPINGS) else getattr(message, name, None)
