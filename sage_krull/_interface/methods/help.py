"""What ``?`` and ``??`` show. Sage's help ignores ``__wrapped__``, and asks for the hooks that are given here."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, NamedTuple

from sage.misc import sageinspect

from .row import Row


def expose(function: Any) -> None:
    """Let the help of a public function see through its decorator."""
    inner = inspect.unwrap(function)
    function._sage_argspec_ = lambda: sageinspect.sage_getargspec(inner)
    function._sage_src_lines_ = lambda: sageinspect.sage_getsourcelines(inner)


class Shown(NamedTuple):
    row: Row
    sages: Any  # Sage's method, or ``None``
    is_trusted: bool | None = None  # for the method of an object


_WHO = {
    True: "Here Sage's code runs, as described below. Where it raises an error, ``sage_krull`` answers.",
    False: "Here ``sage_krull`` answers wherever it takes the ring, and Sage's algorithm below then does not run.",
    None: "Sage's code runs, but for polynomial rings and quotients where it fails ``sage_krull`` answers.",
}


def _text(method: Documented) -> str | None:
    row, sages, is_trusted = method.documented()
    if sages is None:
        return row.function.__doc__
    note = row.note or f"See the help of ``sage_krull.{row.name}{_arguments(row.function)}``."
    # A rule of its own may leave more to Sage, and then the note says all.
    who = note if row.note.startswith("Sage's") else f"{_WHO[is_trusted]} {note}"
    return f"{textwrap.fill(who, 90)}\n\n{inspect.cleandoc(sageinspect.sage_getdoc_original(sages))}\n"


def _arguments(function: Callable[..., Any]) -> str:
    return str(_plain_signature(sageinspect.sage_getargspec(inspect.unwrap(function))))


def _plain_signature(specification: Any) -> inspect.Signature:
    names, more, keywords, defaults = specification[:4]
    P = inspect.Parameter
    values = [*[P.empty] * (len(names) - len(defaults or ())), *(defaults or ())]
    parameters = [P(name, P.POSITIONAL_OR_KEYWORD, default=value) for name, value in zip(names, values)]
    parameters += [P(name, kind) for name, kind in ((more, P.VAR_POSITIONAL), (keywords, P.VAR_KEYWORD)) if name]
    return inspect.Signature(parameters)


class Documented:
    # A method that shows Sage's text, arguments and source if Sage has it too, and else those of our function.
    __doc__ = property(_text)

    def documented(self) -> Shown:
        raise NotImplementedError

    def shown(self) -> Callable[..., Any]:
        row, sages, _ = self.documented()
        # Sage's decorators of methods keep what they wrap as ``f``.
        while hasattr(sages, "f"):
            sages = sages.f
        return inspect.unwrap(sages or row.function)

    def lend_help(self, function: Any) -> Any:
        """Give a function the help of this method."""
        hooks = {name: getattr(self, name) for name in ("_sage_argspec_", "_sage_src_", "_sage_src_lines_")}
        vars(function).update(hooks, __wrapped__=self.shown())
        function.__doc__ = self.__doc__
        return function

    def signature(self) -> inspect.Signature:
        return _plain_signature(sageinspect.sage_getargspec(self.shown()))

    def _sage_argspec_(self) -> Any:
        return sageinspect.sage_getargspec(self.shown())

    def _sage_src_(self) -> str:
        return sageinspect.sage_getsource(self.shown())

    def _sage_src_lines_(self) -> tuple[list[str], int]:
        return sageinspect.sage_getsourcelines(self.shown())
