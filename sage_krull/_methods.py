"""
The one place that touches Sage's classes.

Each public function becomes a method of polynomial rings, of their quotients, and of the ideals of
both. Where Sage has a method of that name it is asked first, so no answer of Sage's changes.
"""

from __future__ import annotations

import ctypes
import gc
from collections.abc import Callable, Iterable
from functools import wraps
from types import MethodType
from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.quotient_ring import QuotientRing_nc

from ._algebra.reading import polynomial_ring
from ._support.compat import UnivariateRing

_Function = Callable[..., Any]

# The classes that get the methods. The last two also serve other objects, which must gain nothing.
_OWN_CLASSES = (UnivariateRing, MPolynomialRing_base, PolynomialQuotientRing_generic)
_SHARED_CLASSES = (QuotientRing_nc, Ideal_generic)
_MISSING: Any = None


class _Method:
    """A function as a method of the objects that it serves. Others see what Sage had under its name."""

    def __init__(self, owner: type, name: str, function: _Function, fill_in: Callable[..., _Function]) -> None:
        self._owner, self._name, self._function = owner, name, function
        present = vars(owner).get(name, _MISSING)
        self.sage_original = getattr(present, "sage_original", present)  # past the one of an earlier import
        self._filled_in = fill_in(function, self._sage_method)
        self.__doc__ = function.__doc__

    def _sage_method(self, thing: Any) -> Any:
        if self.sage_original is not _MISSING:
            return self.sage_original.__get__(thing, type(thing))
        for cls in type(thing).__mro__[type(thing).__mro__.index(self._owner) + 1 :]:
            present = vars(cls).get(self._name, _MISSING)
            if (original := getattr(present, "sage_original", present)) is not _MISSING:
                return original.__get__(thing, type(thing))
        return _MISSING

    def __get__(self, thing: Any, owner: type | None = None) -> Any:
        if thing is None:
            return self._filled_in
        sage_method = self._sage_method(thing)
        if polynomial_ring(thing) is not None:
            return MethodType(self._function if sage_method is _MISSING else self._filled_in, thing)
        if sage_method is _MISSING:
            raise AttributeError(f"{type(thing).__name__!r} object has no attribute {self._name!r}")
        return sage_method


def _ours_where_sage_raises(function: _Function, sage_method: _Function) -> _Function:
    @wraps(function)
    def method(thing: Any, *args: Any, **kwargs: Any) -> Any:
        theirs, refusal = sage_method(thing), None
        if theirs is not _MISSING:
            try:
                return theirs(*args, **kwargs)
            except Exception as error:
                refusal = error
        try:
            return function(thing, *args, **kwargs)
        except (TypeError, ValueError, NotImplementedError):
            if refusal and isinstance(thing, MPolynomialIdeal) and _is_field(thing.base_ring()):
                raise refusal from None  # over a field the errors stay Sage's too
            raise

    return method


def _with_hint(function: _Function, sage_method: _Function) -> _Function:
    @wraps(function)
    def method(thing: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            return sage_method(thing)(*args, **kwargs)
        except (ValueError, NotImplementedError) as error:
            if not _is_field(thing.base_ring()):
                error.args = (f"{error} Use krull_dimension() or combinatorial_dimension() from sage_krull.",)
            raise

    return method


def _is_field(ring: Any) -> bool:
    try:
        return bool(ring.is_field())
    except NotImplementedError:
        return False


def _hide_from_others(cls: Any, names: frozenset[str]) -> None:
    """Keep the names out of tab completion for the objects that do not have them."""
    listing = getattr(cls.__dir__, "sage_original", cls.__dir__)

    def __dir__(self: Any) -> list[str]:
        return [name for name in listing(self) if name not in names or hasattr(self, name)]

    __dir__.sage_original = listing  # type: ignore[attr-defined]
    cls.__dir__ = __dir__


def _set(cls: type, name: str, value: Any) -> None:
    try:
        setattr(cls, name, value)
    except TypeError:
        # The class of libsingular's rings is compiled, and refuses setattr. A category's parent class
        # would reach its rings, but would show our names on every other ring of that category too.
        gc.get_referents(vars(cls))[0][name] = value
        ctypes.pythonapi.PyType_Modified(ctypes.py_object(cls))


def install(functions: Iterable[_Function]) -> None:
    """Add the functions as methods. Doing it again replaces them."""
    by_name = {function.__name__: function for function in functions}
    for name, function in by_name.items():
        # A subclass that has the name itself would hide the method of its base.
        hiding = [cls for cls in (MPolynomialIdeal, *MPolynomialIdeal.__bases__) if name in vars(cls)]
        for cls in dict.fromkeys([*_OWN_CLASSES, *_SHARED_CLASSES, *hiding]):
            _set(cls, name, _Method(cls, name, function, _ours_where_sage_raises))
    for cls in _SHARED_CLASSES:
        _hide_from_others(cls, frozenset(by_name))
    # Sage's schemes call dimension() and assume a field, so it must keep raising over other rings.
    owner = next(cls for cls in MPolynomialIdeal.__mro__ if "dimension" in vars(cls))
    present = vars(owner)["dimension"]
    _set(owner, "dimension", _Method(owner, "dimension", getattr(present, "sage_original", present), _with_hint))
