"""
Whether the user asks a question about a quotient, or Sage's own code does while it builds on that ring.

Sage chooses the class of ``Q['z']`` or ``Q^2`` by asking whether ``Q`` is a field, a domain or finite, and goes on
without the answer if there is none. An answer changes how these print, and may take a hard decomposition. Both ask
through the same method, so only the stack tells them apart.

In doubt the caller counts as the user, and gets the true answer. That includes compiled code, which has no frames.
"""

from __future__ import annotations

import inspect
from types import FrameType

# Sage's functions of these names hand the question of their caller on to the base ring.
_HANDING_ON = {"is_field", "is_integral_domain", "is_finite", "cardinality", "fraction_field", "FractionField"}
# So does a test ``Q in C`` for a category. A join of categories runs through its members in a generator.
_CATEGORY_TESTS = {"__contains__", "<genexpr>"}


def _is_sages(frame: FrameType) -> bool:
    """The file counts too, since ``sage_eval`` runs the user's text among the globals of a module of Sage's."""
    module = frame.f_globals
    return str(module.get("__name__")).startswith("sage.") and module.get("__file__") == frame.f_code.co_filename


def _hands_on(frame: FrameType) -> bool:
    if not _is_sages(frame):
        return frame.f_globals.get("__package__") == __package__
    name, module = frame.f_code.co_name, frame.f_globals["__name__"]
    return name in _HANDING_ON or (name in _CATEGORY_TESTS and module.startswith("sage.categories."))


def is_asked_in_passing() -> bool:
    """Whether the question that a rule is deciding on comes from Sage's own code."""
    frame = inspect.currentframe()
    while frame and _hands_on(frame):
        frame = frame.f_back
    return frame is not None and _is_sages(frame)
