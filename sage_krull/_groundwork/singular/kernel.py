"""
Singular's rings and kernel commands, under options of our own choice.

A library procedure that is interrupted breaks later calls, so none is used. And each command is looked up anew: loading
a library may clear Singular's handle of the current ring, which only ``singular_function`` renews.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeVar

from sage.categories.rings import Rings
from sage.libs.singular.function import singular_function
from sage.libs.singular.option import opt, opt_verb
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial import plural
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.rings.polynomial.polydict import ETuple
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..monomials.arithmetic import Monomial
from ..monomials.orders import Order, degrevlex
from ..polynomials.arithmetic import Polynomial, variables
from ..polynomials.conversion import multivariate
from ..support.compat import require_main_thread
from ..support.limits import MAX_DEGREE, degree_overflow
from ..support.sage_types import Ground, SageIdeal, SagePolynomial, SageRing, Scalar
from .allocator import widen_page_index

T = TypeVar("T")
MAX_CHARACTERISTIC = 2**29  # above it Sage does not use Singular's prime fields
EXPONENT_ROOM = 2**62  # Sage's own rings keep as few as 16 bits, and Singular wraps silently


class _Options(NamedTuple):
    """Some verbose options steer ``std`` as well, such as ``stdhilb`` and ``probabilistic``, which Sage cannot name."""

    general: tuple[int, int, int]
    verbose: int


_NO_OPTIONS = _Options((0, 0, 0), 0)
_NO_ORDER = Order()
_POSITIONS = "c", (0,)  # in a vector, an earlier one is larger


def is_small_prime(p: int) -> bool:
    """Whether Singular has a field with so many elements."""
    return p < MAX_CHARACTERISTIC and bool(ZZ(p).is_prime())


def isolated(work: Callable[[], T], home: SageRing = None) -> T:
    """Run ``work`` so that the user's Singular options neither reach it nor change.

    Singular resets ``red_tail`` when its current ring changes, so it is left in ``home``, the user's ring.
    """
    require_main_thread()
    saved, collecting = _save(), gc.isenabled()

    def restore() -> None:
        _load(home if isinstance(home, MPolynomialRing_libsingular) else _seed(), saved)
        if collecting:
            gc.enable()

    try:
        try:
            gc.disable()  # a collection can swallow an interrupt, or run inside the signal handler
            _load(_seed(), _NO_OPTIONS)
            opt["red_sb"] = True  # Sage's default, on which its quotient rings rely
            return work()
        except KeyboardInterrupt as interrupt:
            # cysignals keeps its exception until the next interrupt, and frees it inside the signal
            # handler. Freeing the numbers in its traceback there crashes Sage, so it gets to keep none.
            interrupt.__traceback__ = None
            kind, arguments = type(interrupt), interrupt.args
        finally:
            restore()
    finally:
        restore()  # again, in case an interrupt fell into the first time
    widen_page_index()
    raise kind(*arguments)  # without that exception as its context: while it lives, Sage may crawl


def _save() -> _Options:
    return _Options(opt.save(), int(opt_verb))


def _load(ring: SageRing, options: _Options) -> None:
    # Some option bits belong to Singular's current ring, so first make this one current.
    ring.one().total_degree()
    opt_verb.load((options.verbose, 0, 0))  # first, since it resets the bounds too
    opt.load(options.general)


@cache
def _seed() -> SageRing:
    return PolynomialRing(ZZ, 1, "sage_krull")


@lru_cache(maxsize=128)
def _ring(ground: Ground, count: int, ordering: tuple[tuple[str, tuple[int, ...]], ...], room: int) -> SageRing:
    characteristic = ["integer"] if ground is ZZ else int(ground.characteristic())
    blocks = [*map(list, ordering if _POSITIONS in ordering else (*ordering, _POSITIONS)), ["L", room]]
    description = [characteristic, [f"v{i}" for i in range(count)], blocks, _seed().ideal(0)]
    ring = _wrapped(singular_function("ring")(description, ring=_seed(), interruptible=False), ground)
    if ring.category() is Rings():  # Sage 9 could make no vectors over it
        ring._refine_category_(Rings().Commutative())
    return ring


def _wrapped(ring: object, ground: Ground) -> SageRing:
    """``new_CRing`` asks for the category of algebras over the ground ring, and Sage keeps that for ever.

    It takes 50 kB and some milliseconds for each prime. So all prime fields get one category, as in Sage's own rings.
    """
    algebras = getattr(plural, "Algebras", None)
    if not (algebras and ground.characteristic()):
        return plural.new_CRing(ring, ground)
    try:
        plural.Algebras = lambda field: algebras(field.category())
        return plural.new_CRing(ring, ground)
    finally:
        plural.Algebras = algebras


def _ordering(order: Order) -> tuple[tuple[str, tuple[int, ...]], ...]:
    blocks = []
    for block_variables, weights, revlex in order.blocks:
        ones = (1,) * len(block_variables)
        if any(w > MAX_DEGREE for row in weights for w in row):
            raise OverflowError("a weight of the term order is above 2^31 - 1, the limit of Singular")
        if weights == (ones,):
            blocks.append(("dp" if revlex else "Dp", ones))
        elif len(weights) == 1 and all(weights[0]):
            blocks.append(("wp" if revlex else "Wp", weights[0]))
        elif revlex and weights[-1] == ones:
            blocks += [*(("a", row) for row in weights[:-1]), ("dp", ones)]
        else:
            blocks += [*(("a", row) for row in weights), ("lp", ones)]
    return tuple(blocks) or (("dp", (1,)),)


class Workspace:
    """A Singular ring in just the variables that some polynomials use. Less ``room`` needs a proof.

    ``lift``, ``syz``, ``quotient`` and ``intersect`` move to a copy of the ring that has lost the room, and wrap
    exponents from 2^16 on. So the package calls none of them. The order ``below`` counts less than the positions in a
    vector, and ``order`` more.
    """

    def __init__(
        self,
        ground: Ground,
        order: Order,
        polynomials: Iterable[Polynomial],
        room: int = EXPONENT_ROOM,
        below: Order = _NO_ORDER,
    ) -> None:
        order = order.restricted(variables(polynomials))
        self._variables = order.variables + below.variables
        self._places = {v: i for i, v in enumerate(self._variables)}
        self._ascending = list(self._variables) == sorted(self._variables)
        self._ordering = _ordering(order) + ((_POSITIONS, *_ordering(below)) if below.blocks else ())
        self._key = ground, len(self._variables) or 1, self._ordering, room
        self.ring = _ring(*self._key)

    def takes(self, polynomials: Iterable[Polynomial]) -> bool:
        """Whether it has their variables, and no failed command has left its ring in doubt."""
        return variables(polynomials) <= self._places.keys() and _ring(*self._key) is self.ring

    def put(self, f: Polynomial) -> SagePolynomial:
        try:
            return multivariate(self.ring, f, self._places)
        except OverflowError:
            raise degree_overflow() from None

    def get(self, f: SagePolynomial) -> Polynomial:
        return {self._monomial(e): c for e, c in f.dict().items()}

    def leading_term(self, f: SagePolynomial) -> tuple[Monomial, Scalar]:
        ((e, c),) = f.lt().dict().items()
        return self._monomial(e), c

    def _monomial(self, exponents: ETuple) -> Monomial:
        factors = [(self._variables[i], e) for i, e in exponents.sparse_iter()]
        return tuple(factors if self._ascending else sorted(factors))

    def ideal(self, elements: Sequence[SagePolynomial]) -> SageIdeal:
        return self.ring.ideal(list(elements), coerce=False)

    def call(self, name: str, *arguments: object, **options: int) -> Any:
        """Run a kernel command with exactly these options, beside those that suit the ground ring."""
        saved = _save()
        try:
            _load(self.ring, _NO_OPTIONS)
            # Without return_sb, Singular 4.4 steers std in lex and block orders by a Hilbert series modulo
            # 32003, and stops too early if that prime is unlucky.
            defaults = {"return_sb": name == "std", "red_tail": True, "int_strategy": not self.ring.characteristic()}
            for option, value in {**defaults, **options}.items():
                opt[option] = value
            opt_verb["notWarnSB"] = True
            return singular_function(name)(*arguments, ring=self.ring)
        except BaseException:
            _ring.cache_clear()  # a command changes its ring while it runs, and could not undo that
            raise
        finally:
            _load(_seed(), saved)

    def checked(self, elements: Iterable[SagePolynomial]) -> list[SagePolynomial]:
        """The non-zero elements, once it is certain that reading them cuts no exponent."""
        elements = [f for f in elements if f]
        if len(self._ordering) == 1 and self._ordering[0][0] in ("dp", "Dp"):
            fits = all(f.total_degree() <= MAX_DEGREE for f in elements)
        else:  # here total_degree() may be weighted, or count only the first block
            fits = not elements or list(self.call("jet", self.ideal(elements), MAX_DEGREE)) == elements
        if not fits:
            raise degree_overflow()
        return elements


def _start() -> None:
    """Sage sets up much for the first ring of a kind. Done at the import, each fork of ``@parallel`` is spared it."""
    f: Polynomial = {((0, 1),): 1, ((1, 1),): 1}
    for ground in (ZZ, QQ, GF(2), GF(3)):
        space = Workspace(ground, degrevlex([0, 1]), [f])
        space.call("std", space.ideal([space.put(f)]))


with suppress(RuntimeError):  # outside the main thread
    isolated(_start)
