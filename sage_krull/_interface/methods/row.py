"""A row of the table, and one call of its method."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from ..._algebras.boundary.reading import polynomial_ring
from ..._groundwork.singular.unlucky_primes import exactly
from . import reach


def is_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


class Call(NamedTuple):
    """What a rule decides on: the object, the arguments, and the two methods that might answer."""

    thing: Any
    name: str
    args: tuple[Any, ...]
    kwargs: dict[str, Any]
    function: Callable[..., Any]
    sage_method: Callable[..., Any] | None  # bound to the object

    def ours(self) -> Any:
        return self.function(self.thing, *self.args, **self.kwargs)

    def sages(self) -> Any:
        """Sage's answer, or ours if it has no such method."""
        if self.sage_method is None:
            return self.ours()
        method = partial(self.sage_method, *self.args, **self.kwargs)
        if is_main_thread() and reach.may_trust_unlucky_prime(self.thing, self.name):
            return exactly(method, self.thing.ring())
        return method()


Rule = Callable[[Call], Any]
Test = Callable[[Any], bool]


def is_polynomial(thing: object) -> bool:
    """Whether this is a polynomial ring, a quotient of one, or an ideal of either."""
    return polynomial_ring(thing) is not None


def never(thing: object) -> bool:
    return False


@dataclass(frozen=True)
class Row:
    """A method that is added to some classes, or that takes the place of Sage's there.

    ``trusts`` and ``serves`` are asked once for each class and parent, so they may look at nothing else. Where a
    trusted method raises, ``function`` runs without ``rule``, so it must itself refuse what it cannot answer.
    """

    classes: tuple[type, ...]
    name: str
    function: Callable[..., Any]  # ours; it takes the object first
    trusts: Test  # for these objects Sage's method, if it has one, is right or raises an error; so it comes first
    rule: Rule = Call.ours  # who answers for the others
    note: str = ""  # for the help of a method that Sage has; by default it points to the public function
    serves: Test = is_polynomial  # other objects of the classes see Sage's attribute, or none
    fits: Callable[[Any, Any, Any], bool] | None = None  # of object, args and kwargs: else the call is not trusted
    shows: Test | None = None  # a further condition like ``serves``, which is asked each time
