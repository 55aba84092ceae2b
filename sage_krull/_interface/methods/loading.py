"""Pickles that Sage alone loads, and that our hashes and our knowledge of fields would otherwise break."""

from __future__ import annotations

from typing import Any

from sage.categories.modules import Modules
from sage.rings.ideal import Ideal_generic
from sage.rings.quotient_ring import QuotientRing_nc
from sage.structure.element import parent
from sage.structure.unique_representation import unreduce

from ..._groundwork.support.sage_types import SageRing
from . import reach
from .row import Call


def is_being_loaded(home: Any) -> bool:
    """Whether a pickle has yet to restore the parent of an element, or the relations of a quotient."""
    if isinstance(home, QuotientRing_nc):
        home = vars(home).get("_QuotientRing_nc__I")
        return home is None or (isinstance(home, Ideal_generic) and not vars(home))
    return home is None


def restored(call: Call) -> None:
    """The rule of ``__setstate__``. Residues among the attributes come before the relations, with Sage's hash."""
    call.sages()
    if not is_being_loaded(call.thing):
        call.ours()


def hash_again(Q: SageRing, state: object) -> None:
    """Rebuild in place the dicts and sets of residues that the state holds, also inside other plain containers."""

    def has_residue(key: object) -> bool:
        return parent(key) is Q or (isinstance(key, tuple) and any(map(has_residue, key)))

    pending, seen = [state], set()
    while pending:
        thing = pending.pop()
        if isinstance(thing, (dict, set, list, tuple)) and id(thing) not in seen:
            seen.add(id(thing))
            pending += thing.values() if isinstance(thing, dict) else thing
            if isinstance(thing, (dict, set)) and any(map(has_residue, thing)):
                entries: Any = dict(list(thing.items())) if isinstance(thing, dict) else set(iter(thing))
                thing.clear()
                thing.update(entries)


def unreduced(cls: type, args: tuple[Any, ...], keywords: dict[str, Any]) -> Any:
    """Sage's ``unreduce``. What was saved as a module over a quotient is a vector space if that is a field."""
    if cls is Modules and isinstance(Q := args[0], QuotientRing_nc) and not is_being_loaded(Q) and reach.polynomials(Q):
        keywords = {}
    return unreduce(cls, args, keywords)
