"""The objects that stand in Sage's classes, and hand each call to the rule of its row."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from functools import partial
from types import MethodType
from typing import Any, NoReturn

from sage.cpython.getattr import getattr_from_other_class
from sage.misc.cachefunc import CachedMethod
from sage.structure.coerce_dict import MonoDict
from sage.structure.element import Element

from . import reach
from .help import Documented, Shown
from .loading import is_being_loaded
from .row import Call, Row
from .rules import sage_first

# For all objects of one class and parent: whether a row serves them, whether it trusts Sage's method with them, and
# that method, if a call may go straight to it.
_Way = tuple[bool, bool, Callable[..., Any] | None]
_COMPILED = ("method_descriptor", "wrapper_descriptor", "cython_function_or_method")
_FREQUENT = ("reduce", "is_unit", "characteristic", "krull_dimension")  # Sage's take less than a few microseconds


def _original(cls: type, name: str) -> Any:
    """What Sage put into this very class, also after an earlier import of ours."""
    present = vars(cls).get(name)
    return getattr(present, "sage_original", present)


def _inherited(classes: tuple[type, ...], name: str) -> Any:
    return next((found for cls in classes if (found := _original(cls, name)) is not None), None)


def _from_category(thing: Any, name: str) -> Any:
    """Ideals and compiled rings have the methods of their categories without inheriting from those classes."""
    cls = thing.parent().category().element_class if isinstance(thing, Element) else thing.category().parent_class
    try:
        return getattr_from_other_class(thing, cls, name)
    except AttributeError:
        return None


def method_for(owner: type, row: Row) -> object:
    """A plain function is the quicker. But it is there for every object of its class, and has one help for all."""
    inherited = _inherited(owner.__mro__, row.name)
    method = (_CachedMethod if isinstance(inherited, CachedMethod) else _Method)(owner, row)
    if inherited is None or not (row.name.startswith("_") or row.name in _FREQUENT):
        return method
    return method.call if row.name.startswith("_") else method.lend_help(method.call)


def is_inherited(cls: type, row: Row) -> bool:
    """Whether the class would get the method of the row from another of its classes."""
    first = next(c for c in cls.__mro__ if _original(c, row.name) or (c in row.classes and c is not cls) or c is object)
    return first is not cls and first in row.classes


def _raise(error: Exception, *args: Any, **kwargs: Any) -> NoReturn:
    raise error


class _Method(Documented):
    # These classes have no docstrings, since the help shows those of the methods that they stand for.
    __doc__ = vars(Documented)["__doc__"]

    def __init__(self, owner: type, row: Row) -> None:
        self.owner, self.row, self.sage_original = owner, row, _original(owner, row.name)
        self.__name__ = row.name
        self._ways, self._has_parent = MonoDict(), issubclass(owner, Element)
        ways, has_parent, fits = self._ways, self._has_parent, row.fits

        def call(thing: Any, /, *args: Any, **kwargs: Any) -> Any:
            # Each sum in a quotient ring comes this way, and so does ``in`` for the ideals of ZZ.
            try:
                is_served, _, sages = ways[thing.parent() if has_parent else thing][type(thing)]
            except KeyError:
                is_served, _, sages = self.way(thing)
            if sages is None or (fits and is_served and not fits(thing, args, kwargs)):
                return self._answer(thing, args, kwargs, self.sage_method(thing))
            try:
                return sages(thing, *args, **kwargs) if args or kwargs else sages(thing)
            except Exception as error:
                if not is_served:
                    raise
                failing = partial(_raise, error)
            return self._answer(thing, args, kwargs, failing)

        call.__name__ = row.name
        vars(call).update(sage_original=self.sage_original, method=self)
        self.call = call

    def __get__(self, thing: Any, owner: type | None = None) -> Any:
        if thing is None:
            return self
        try:
            is_served, _, sages = self._ways[thing.parent() if self._has_parent else thing][type(thing)]
        except KeyError:
            is_served, _, sages = self.way(thing)
        if is_served and (self.row.shows is None or self.row.shows(thing)):
            return _BoundMethod(self.call, thing)
        if (method := MethodType(sages, thing) if sages else self.sage_method(thing)) is None:
            raise AttributeError(f"{type(thing).__name__!r} object has no attribute {self.row.name!r}")
        return method

    def __call__(self, thing: Any, /, *args: Any, **kwargs: Any) -> Any:
        return self.__get__(thing)(*args, **kwargs)

    def way(self, thing: Any) -> _Way:
        home = thing.parent() if self._has_parent else thing
        if home in self._ways and type(thing) in self._ways[home]:
            return self._ways[home][type(thing)]
        row, found = self.row, self._in_classes(thing)
        if row.name != "__setstate__" and is_being_loaded(home):
            return False, False, None
        is_served = row.serves(thing)
        is_trusted = is_served and (found or self.sage_method(thing)) is not None and row.trusts(thing)
        is_straight = not is_served or (is_trusted and not reach.may_trust_unlucky_prime(thing, row.name))
        if found is not None and not (inspect.isfunction(found) or type(found).__name__ in _COMPILED):
            found = self._bound_first if is_served else None
        if home not in self._ways:
            self._ways[home] = {}
        way = self._ways[home][type(thing)] = is_served, is_trusted, found if is_straight else None
        return way

    def _bound_first(self, thing: Any, /, *args: Any, **kwargs: Any) -> Any:
        """Sage's cached and decorated methods do not take the object as an argument."""
        return self.sage_method(thing)(*args, **kwargs)  # type: ignore[misc]

    def _answer(self, thing: Any, args: Any, kwargs: Any, sage_method: Callable[..., Any] | None) -> Any:
        row, (is_served, is_trusted, _) = self.row, self.way(thing)
        call = Call(thing, row.name, args, kwargs, row.function, sage_method)
        if not is_served:
            return sage_method(*args, **kwargs)  # type: ignore[misc]
        return sage_first(call) if is_trusted and (not row.fits or row.fits(thing, args, kwargs)) else row.rule(call)

    def _in_classes(self, thing: Any) -> Any:
        if self.sage_original is not None:
            return self.sage_original
        classes = type(thing).__mro__
        return _inherited(classes[classes.index(self.owner) + 1 :], self.row.name)

    def sage_method(self, thing: Any) -> Callable[..., Any] | None:
        """What the object would have under this name without the import."""
        found = self._in_classes(thing)
        return _from_category(thing, self.row.name) if found is None else found.__get__(thing, type(thing))

    def documented(self) -> Shown:
        found = _inherited(self.owner.__mro__, self.row.name)
        return Shown(self.row, found if found is None else found.__get__(None, self.owner))


class _CachedMethod(_Method):
    # Sage's cached methods store themselves in the object, and travel in its pickles. With __set__, this
    # one comes before what is stored there, and leaves it as Sage would.
    __doc__ = vars(Documented)["__doc__"]

    def __get__(self, thing: Any, owner: type | None = None) -> Any:
        if thing is not None and (stored := thing.__dict__.get(self.__name__)) is not None and stored.cache:
            is_served, _, sages = self.way(thing)
            if sages or not is_served:  # Sage has answered before, and will again
                return stored
        return super().__get__(thing, owner)

    def __set__(self, thing: Any, value: Any) -> None:
        thing.__dict__[self.row.name] = value

    def __delete__(self, thing: Any) -> None:
        if thing.__dict__.pop(self.row.name, None) is None:
            raise AttributeError(self.row.name)

    def sage_method(self, thing: Any) -> Callable[..., Any] | None:
        stored = thing.__dict__.get(self.row.name)
        return super().sage_method(thing) if stored is None else stored


class _BoundMethod(Documented, partial):
    # Sage's help looks into ``func`` of a partial for the name of the source file.
    __doc__ = vars(Documented)["__doc__"]

    @property
    def _method(self) -> _Method:
        return vars(partial)["func"].__get__(self).method

    @property
    def func(self) -> Callable[..., Any]:
        return self.shown()

    @property
    def __self__(self) -> Any:
        return self.args[0]

    @property
    def __name__(self) -> str:
        return self._method.row.name

    @property
    def __signature__(self) -> inspect.Signature:
        signature = self.signature()
        return signature.replace(parameters=list(signature.parameters.values())[1:])

    def documented(self) -> Shown:
        method, thing = self._method, self.__self__
        return Shown(method.row, method.sage_method(thing), method.way(thing)[1])

    def _sage_argspec_(self) -> Any:
        """Sage's help shows ``self`` among the arguments of its own methods. Ours go without."""
        specification = super()._sage_argspec_()
        return specification if self.documented().sages else specification._replace(args=specification.args[1:])

    def __getattribute__(self, name: str) -> Any:
        """IPython shows the arguments of ``__call__`` as well, unless they are the same."""
        if name != "__call__":
            return super().__getattribute__(name)

        def call(*args: Any, **kwargs: Any) -> Any:
            return self(*args, **kwargs)

        vars(call).update(__signature__=self.__signature__, _sage_argspec_=self._sage_argspec_)
        return call

    def __getattr__(self, name: str) -> Any:
        """Sage's code uses ``is_in_cache`` and the like of its cached methods."""
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(self.documented().sages, name)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _BoundMethod) and self._method is other._method and self.__self__ is other.__self__

    def __hash__(self) -> int:
        return hash((id(self.__self__), self.__name__))

    def __reduce__(self) -> tuple[Any, ...]:
        return getattr, (self.__self__, self.__name__)

    def __repr__(self) -> str:
        return f"<bound method {self.__name__} of {self.__self__!r}>"
