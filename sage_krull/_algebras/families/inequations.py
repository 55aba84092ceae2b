"""When the generators zf - 1 are taken as inequations. Nothing here decides an answer."""

from __future__ import annotations

from ..._groundwork.support.switches import Switch
from ..bases import shortcuts
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from . import closures, curves, localizations, open_fibers
from .localizations import Localization

INEQUATIONS = Switch("inequations")  # saturation in place of a variable for each inverse
FEW = Switch("few inequations")  # off: also where their variables do no harm

_FEW = 3


@Remembered
def inverses(algebra: Algebra) -> dict[int, int]:
    """Those of ``localizations.inverses`` if it is likely to pay to do without their variables, and else none."""
    if not INEQUATIONS or algebra.A.needs_monic_basis or (FEW and len(algebra.generators) <= _FEW):
        return {}
    found = localizations.inverses(algebra)
    return {} if FEW and (len(found) <= _FEW or _are_spread(algebra, found)) else found


def _are_spread(algebra: Algebra, found: dict[int, int]) -> bool:
    """Whether several systems in disjoint variables have few inequations each, and so are best taken apart."""
    inverting = {id(algebra.generators[i]) for i in found}
    parts = shortcuts.parts(algebra.generators, algebra.A.size)
    counts = [(len(part), sum(id(g) in inverting for g in part)) for part in parts]
    return all(k <= _FEW for _, k in counts) and sum(k < size for size, k in counts) > _FEW


@Remembered
def localized(algebra: Algebra) -> Localization | None:
    """The same A-algebra without those variables."""
    found = inverses(algebra)
    return localizations.simplified(localizations.localization(algebra, found)) if found else None


@Remembered
def closed(algebra: Algebra) -> Localization | None:
    """The same with the equations saturated."""
    found = localized(algebra)
    return found and closures.closure(found)


def closure(algebra: Algebra) -> Algebra:
    """An algebra with the same Krull dimension, generic dimension and torsion primes, perhaps in other variables."""
    found = closed(algebra)
    return found.algebra if found else algebra


def over_curve(algebra: Algebra) -> curves.Fibers:
    """The dimensions of the fibers over a one-dimensional domain, from complete bases."""
    found = closed(algebra)
    return open_fibers.over_curve(found) if found else curves.by_parts(algebra)
