"""Words the data of Java's notes and refusals for Python, with keywords in place of flags."""

import inspect
import re
import reprlib
import warnings
from collections.abc import Mapping
from typing import Any

_REMEDIES = {
    "VALUES": ". Ask for its values with at, or for a picture with plot",
    "PROXY": ' with as_="curl" or as_="div"',
    "VARIABLES": ". Declare other names for the coordinates with variables",
    "FACES": ". For data on only some faces, use face",
    "TOLERANCE": " (tolerance)",
    "RAISE_LIMIT": '; raise it with limit={{"{}": N}}',
    "SKIP_LINES": " with skip_rows={}",
}


class InputWarning(UserWarning):
    """Input was skipped, or could be read in another way."""


def warn(message: str) -> None:
    """Warns at the user's line."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)


def wrong_type(value: Any, expected: str) -> TypeError:
    """What a converter raises. The command adds the keyword, and makes it a ValueError."""
    return TypeError(f"{reprlib.repr(value)}, of type {type(value).__name__}: give {expected}")


def _keyword(option: str) -> str:
    return "as_" if option == "as" else option.replace("-", "_")


def _setting(option: str, value: str) -> str:
    if not value:
        return _keyword(option)
    is_number = re.fullmatch(r"\d+(e-?\d+)?", value)
    return f"{_keyword(option)}={value}" if is_number else f'{_keyword(option)}="{value}"'


def text(parts: list[Any]) -> str:
    return "".join(part if isinstance(part, str) else _setting(**part) for part in parts)


def message(data: Mapping[str, Any], sources: Mapping[str, bool], typed: bool) -> str:
    """A note or a refusal, with its places. Only text that the user can see has columns.

    Args:
        sources: for each file's name, whether it is the user's own and was not made here.
        typed: whether the user gave every form as text.
    """
    words: list[str] = []
    source = ""
    for place in data["places"]:
        made = not sources.get(source, True)
        if "option" in place:
            words.append(f"{_keyword(place['option'])} {place['value']}".strip())
            typed = typed and bool(place["value"])
        elif "name" in place:
            source = place["name"] if place["name"] in sources else source
            words.append(place["name"] if sources.get(place["name"], True) else source[1:-1])
        elif made and source.endswith(("basis>", "faces>")) and place["line"]:
            words[-1] += f"[{place['line'] - 1}]"
        elif (typed and (not made or source.endswith("basis>"))) or (source and not made):
            words.append(
                ", ".join(f"{key} {place[key]}" for key in ("line", "column") if place[key])
            )
    kind, value = data["remedy"] or ("", "")
    return ": ".join([*words, text(data["problem"])]) + _REMEDIES.get(kind, "").format(value)
