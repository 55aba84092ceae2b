"""
Pickles in which a quotient holds a dict or a set of its own elements.

These are hashed before the quotient has its relations back. They then get Sage's hash, and afterwards ours.
"""

from __future__ import annotations

from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.quotient_ring import QuotientRing_nc
from sage.structure.element import parent

from .._support.sage_types import SageRing
from .row import Call


def is_being_loaded(home: Any) -> bool:
    """Whether a pickle has yet to restore the parent of an element, or the relations of a quotient."""
    if isinstance(home, QuotientRing_nc):
        home = vars(home).get("_QuotientRing_nc__I")
        return home is None or (isinstance(home, Ideal_generic) and not vars(home))
    return home is None


def restored(call: Call) -> None:
    """The rule of ``__setstate__``."""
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
