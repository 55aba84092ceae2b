"""Every public function as a question about an ideal alone."""

import sage_krull as sk

from . import ZZ


def _first(thing):
    return sk.over_parameters(thing, []).ring().gen(0)


def _preimage(ideal):
    return sk.short_reduced_groebner_basis(ideal)


def _finite(thing):
    return 4 if _first(thing).base_ring() is ZZ else None


def _generators(function):
    return lambda I: _preimage(function(I))


def _each(function):
    return lambda I: list(map(_preimage, function(I)))


_LISTS_OF_IDEALS = ("associated_primes", "minimal_associated_primes", "primary_decomposition")
_NAMES = [name for name in (*sk.__all__, "is_prime", "radical") if name.islower() and name != "preimage"]
QUESTIONS = (
    {name: getattr(sk, name) for name in _NAMES}
    | {
        **{name: _generators(getattr(sk, name)) for name in ("equidim", "radical")},
        **{name: _each(getattr(sk, name)) for name in _LISTS_OF_IDEALS},
        "height": lambda I: sk.height(sk.over_parameters(I, [])),  # in a quotient it is meant there
        "local_dimension": lambda I: sk.local_dimension(I, 0),
        "additive_group": lambda I: sk.additive_group(I, 2).invariants(),
        "affine_hilbert_function": lambda I: sk.affine_hilbert_function(I, 3),
        "cofactors": lambda I: sk.cofactors(I, 0),
        "count_solutions": lambda I: sk.count_solutions(I, _finite(I)),
        "solutions": lambda I: sk.solutions(I, _finite(I))[:20],
        "nonregular_locus": _generators(sk.nonregular_locus),
        "fiber": lambda I: sk.short_reduced_groebner_basis(sk.fiber(I, 0)),
        "inverting": lambda I: sk.krull_dimension(sk.inverting(I, _first(I) + 1)),
        "is_independent": lambda I: sk.is_independent(I, "x"),
        "is_strongly_independent": lambda I: sk.is_strongly_independent(I, "x"),
        "leading_coefficient_ideal": lambda I: sk.leading_coefficient_ideal(I, _first(I) ** 2).gens(),
        "nonflat_locus": lambda I: sk.nonflat_locus(I).gens(),
        "nonfree_locus": lambda I: sk.nonfree_locus(I).gens(),
        "normal_form": lambda I: sk.normal_form(I, (_first(I) + 3) ** 4),
        "over_parameters": lambda I: sk.krull_dimension(sk.over_parameters(I, "x")),
        "singular_locus": lambda I: _preimage(sk.radical(sk.singular_locus(I))),  # only its zero set is promised
        "specialization": lambda I: _preimage(sk.specialization(I, {})),
        "standard_monomials": lambda I: sk.standard_monomials(I, 3),
        "torsion_ideal": lambda I: list(sk.torsion_ideal(I).gens()),
    }
)


def answers(make, names=QUESTIONS):
    """What each function says about ``make()``, or the class of its refusal."""
    found = {}
    for name in names:
        try:
            found[name] = QUESTIONS[name](make())
        except (ValueError, NotImplementedError, ImportError) as error:
            found[name] = type(error)
    return found
