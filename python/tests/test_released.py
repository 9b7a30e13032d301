"""What was released keeps its names. Lines are only ever added to the list."""

import dataclasses
import inspect
from pathlib import Path

import baryform
import baryform.testing


def lines(module):
    """Each name, with its fields or keywords, their defaults, and the places of the positional."""
    for name in module.__all__:
        value = getattr(module, name)
        full = f"{module.__name__}.{name}"
        yield full
        if inspect.isfunction(value) or dataclasses.is_dataclass(value):
            yield from parameters(full, value)
        elif inspect.isclass(value):
            for member in (member for member in vars(value) if not member.startswith("_")):
                yield f"{full}.{member}"
                if inspect.isfunction(getattr(value, member)):
                    yield from parameters(f"{full}.{member}", getattr(value, member))


def parameters(full, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        position = "" if parameter.kind is parameter.KEYWORD_ONLY else f" at {place}"
        yield f"{full} {parameter.name}{default}{position}"


def test_the_names_and_keywords_are_the_listed_ones():
    listed = set(Path(__file__).with_name("api.txt").read_text().splitlines())
    present = {*lines(baryform), *lines(baryform.testing)}
    assert listed - present == set(), "a released name or keyword is gone"
    assert present - listed == set(), "a new name or keyword must be listed"
