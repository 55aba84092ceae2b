"""Start Sage, and hide the differences between its installs. No other module knows of them."""

from __future__ import annotations

import importlib
import sys
import threading
from functools import cache
from types import ModuleType
from typing import Any

from .sage_types import SageElement, SageIdeal, SageRing


def require_main_thread() -> None:
    """Refuse to go on in a thread where PARI, and so Sage, would crash the process."""
    if threading.current_thread() is not threading.main_thread():
        raise RuntimeError(
            "sage_krull must be used from the main thread, since Sage crashes in any other; "
            "use processes instead, as @parallel and sage_krull.dask.map_ideals do"
        )


def _start_sage() -> None:
    # Sage's modules can only be imported after one of these; the small passagemath has only the second.
    entries = ("sage.all", "sage.all__sagemath_singular")
    if "sage.all" in sys.modules:
        return
    require_main_thread()
    for entry in entries:
        try:
            importlib.import_module(entry)
            return
        except ModuleNotFoundError as error:
            if error.name not in ("sage", entry):
                raise
    raise ImportError("sage_krull needs SageMath: run it inside Sage, or 'pip install passagemath-standard'")


_start_sage()


def _first(module: str, *names: str) -> Any:
    loaded = importlib.import_module(module)
    return next(getattr(loaded, name) for name in names if hasattr(loaded, name))


UnivariateRing = _first("sage.rings.polynomial.polynomial_ring", "PolynomialRing_generic", "PolynomialRing_general")


def is_instance(thing: object, module: str, name: str) -> bool:
    """``isinstance`` for a class that this install may lack, or may not have loaded yet."""
    cls = getattr(sys.modules.get(module), name, None)
    return cls is not None and isinstance(thing, cls)


def inverted_elements(localization: SageRing) -> list[SageElement]:
    """Sage has no public name for them, and changed the private one."""
    return list(getattr(localization, "_extra_units", None) or localization._additional_units)


def backend(wrapped: SageRing | SageElement) -> SageRing | SageElement:
    """The ring that ``over`` has wrapped, or its element. Sage 9.5 has no method for it."""
    conversion = importlib.import_module("sage.rings.ring_extension_conversion")
    return conversion.to_backend(wrapped)


def is_finite_expansion(lazy: SageElement) -> bool:
    """Whether a lazy series is given in closed form, which Sage keeps private."""
    stream = getattr(lazy, "_coeff_stream", None)
    return any(is_instance(stream, "sage.data_structures.stream", name) for name in ("Stream_exact", "Stream_zero"))


def ideal_of(ring: SageRing, generators: list[SageElement]) -> SageIdeal:
    """Sage's ideal of a coefficient ring, also where the ring's method ``ideal`` makes none."""
    ideals, generators = importlib.import_module("sage.rings.ideal"), generators or [ring.zero()]
    if is_instance(ring, "sage.rings.finite_rings.residue_field", "ResidueField_generic"):
        # Its method returns the prime that the field came from.
        return ideals.Ideal_principal(ring, [ring.one() if any(generators) else ring.zero()])
    try:
        return ring.ideal(generators)
    except NotImplementedError:  # a non-maximal order in Sage 9.5
        return ideals.Ideal_generic(ring, generators)


def optional(module: str, purpose: str, package: str) -> ModuleType:
    """Import a part of Sage that a small install lacks, or say how to get it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"{purpose} needs {module}, which is missing; run 'pip install {package}'") from error


@cache
def orders_principal_ideals() -> bool:
    """Sage 9.5 takes any two unequal principal ideals for larger than each other."""
    ZZ = importlib.import_module("sage.rings.integer_ring").ZZ
    return not ZZ.ideal(2) > ZZ.ideal(3) and not ZZ.ideal(2) < ZZ.ideal(3)
