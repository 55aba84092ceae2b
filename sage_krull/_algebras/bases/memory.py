"""What is kept about an algebra from one question to the next."""

from __future__ import annotations

from collections.abc import Callable
from functools import update_wrapper
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

from .algebra import Algebra

P = ParamSpec("P")
T = TypeVar("T")


class Remembered(Generic[P, T]):
    """A function of an algebra and hashable positional arguments, whose results live as long as the algebra.

    A result is stored only when it is complete, so an interrupt leaves nothing half done.
    """

    def __init__(self, function: Callable[Concatenate[Algebra, P], T]) -> None:
        self._function = function
        update_wrapper(self, function)

    def __call__(self, algebra: Algebra, /, *args: P.args, **kwargs: P.kwargs) -> T:
        if kwargs:
            raise TypeError("a remembered function takes positional arguments only")
        results = self.results(algebra)
        if args not in results:
            results[args] = self._function(algebra, *args, **kwargs)
        return results[args]

    def known(self, algebra: Algebra, /, *args: P.args, **kwargs: P.kwargs) -> T | None:
        """The result, if it is at hand."""
        return self.results(algebra).get(args)

    def results(self, algebra: Algebra) -> dict[tuple[Any, ...], T]:
        """The results at hand, by their further arguments, oldest first."""
        return algebra.memory.setdefault(self, {})
