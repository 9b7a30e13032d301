"""Exact polynomial differential forms and finite elements on simplices.

There is a function for each command of ``baryform``, with keyword arguments named as its flags:
``--zero-trace`` is ``zero_trace``, and ``--as`` is ``as_``. `element` makes an object that holds
those keywords, and can be tabulated, moved to another cell and paired with others. All the work is done by one Java
process, which starts at the first call. Bad input raises ValueError.

A float means exactly the double that it holds. For a third, give ``Fraction(1, 3)`` or "1/3".
"""

from ._checks import CheckResult, QuadratureResult
from ._checks import check_element, check_extension, check_matrix, check_quadrature
from ._finite_element import FiniteElement, element
from ._forms import eval, extend, interpolate
from ._formulas import BasisFunction
from ._messages import InputWarning
from ._pictures import Picture, plot, plot_basis
from ._reports import Report, blend, verify
from ._spaces import LabelledMatrix, basis, matrix, tabulate

__version__ = "1.3.0"

__all__ = [
    "BasisFunction",
    "CheckResult",
    "FiniteElement",
    "InputWarning",
    "LabelledMatrix",
    "Picture",
    "QuadratureResult",
    "Report",
    "basis",
    "blend",
    "check_element",
    "check_extension",
    "check_matrix",
    "check_quadrature",
    "element",
    "eval",
    "extend",
    "interpolate",
    "matrix",
    "plot",
    "plot_basis",
    "tabulate",
    "verify",
]
