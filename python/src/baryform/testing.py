"""Assertions for pytest. Each takes the arguments of its check, and fails with the diagnosis."""

import inspect
from collections.abc import Callable
from typing import ParamSpec

from ._checks import CheckResult, QuadratureResult
from ._checks import check_element, check_extension, check_matrix, check_quadrature

__all__ = ["assert_element", "assert_extension", "assert_matrix", "assert_quadrature"]

_Arguments = ParamSpec("_Arguments")


def _asserting(
    check: Callable[_Arguments, CheckResult | QuadratureResult]
) -> Callable[_Arguments, None]:
    def assertion(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> None:
        result = check(*args, **kwargs)
        if not result:
            raise AssertionError(result.message)

    assertion.__name__ = assertion.__qualname__ = check.__name__.replace("check", "assert")
    assertion.__doc__ = f"Raises AssertionError unless `baryform.{check.__name__}` passes."
    setattr(assertion, "__signature__", inspect.signature(check).replace(return_annotation=None))
    return assertion


# This has pytest show the user's line, and none of this file.
__tracebackhide__ = True

assert_element = _asserting(check_element)
assert_extension = _asserting(check_extension)
assert_matrix = _asserting(check_matrix)
assert_quadrature = _asserting(check_quadrature)
