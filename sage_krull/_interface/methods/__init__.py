"""
The one place that touches Sage's classes.

``table`` lists what is added, and ``rules`` says who answers, Sage or we. The other modules are
machinery: ``descriptors`` routes the calls, ``help`` serves ``?`` and ``??``, and this one writes
into the classes.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import wraps
from typing import Any

from sage.misc.persist import register_unpickle_override

from . import help, loading, table
from .descriptors import is_inherited, method_for


def install(functions: Iterable[Callable[..., Any]]) -> None:
    """Add the public functions, and the rest of the table, as methods. Doing it again replaces them."""
    functions = list(functions)
    for function in functions:
        help.expose(function)
    rows = {(cls, row.name): row for row in table.rows(functions) for cls in row.classes}
    for (cls, name), row in rows.items():
        if not is_inherited(cls, row):
            _write(cls, name, method_for(cls, row))
    for cls in table.SHARED:
        _hide_from_others(cls, frozenset(name for owner, name in rows if issubclass(owner, cls)))
    for module, name, amended in table.FUNCTIONS:
        if original := getattr(getattr(module, name, None), "sage_original", getattr(module, name, None)):
            setattr(module, name, wraps(original)(amended(original)))
            getattr(module, name).sage_original = original
    register_unpickle_override("sage.structure.unique_representation", "unreduce", loading.unreduced)


def _write(cls: type, name: str, value: object) -> None:
    try:
        setattr(cls, name, value)
    except TypeError:
        # The class of libsingular's rings is compiled, and refuses setattr. A category's parent class
        # would reach its rings, but would show our names on every other ring of that category too.
        # Where Python bars this way as well, those rings go without the methods.
        with suppress(Exception):
            import ctypes

            announce = ctypes.pythonapi.PyType_Modified  # first, since a write without it is unsafe
            (namespace,) = gc.get_referents(vars(cls))
            namespace[name] = value
            announce(ctypes.py_object(cls))


def _hide_from_others(cls: type, names: frozenset[str]) -> None:
    """Keep the names out of tab completion for the objects that do not have them."""
    listing: Any = getattr(cls.__dir__, "sage_original", cls.__dir__)

    def __dir__(self: object) -> list[str]:
        return [name for name in listing(self) if name not in names or hasattr(self, name)]

    __dir__.sage_original = listing  # type: ignore[attr-defined]
    _write(cls, "__dir__", __dir__)
