"""Each cell of the table in docs/coefficient-rings.md."""

from math import gcd

import sage_krull as sk

import pytest

from support import ROOT, ZZ, evaluate, names, ring

t = ZZ["t"].gen()
PAGE = (ROOT / "docs/coefficient-rings.md").read_text(encoding="utf-8")


def table(first):
    lines = PAGE.split(f"\n\n| {first} |")[1].split("\n\n")[0].splitlines()[2:]
    return [[cell.strip(" `") for cell in line.split("|")[1:-1]] for line in lines]


ROWS, TOPICS = table("kind"), [topic for topic, _ in table("topic")]

# For each kind: its dimension, and an element c. In a field it is a unit; elsewhere one prime is minimal over it.
FACTS = {
    "integers": (1, "7"),
    "rationals": (0, "2/3"),
    "prime field": (0, "2^70"),
    "finite field": (0, "A.gen()"),
    "number field": (0, "A.gen() + A.base_field().gen()"),
    "rational functions": (0, "A.gen(0)/(2*A.gen(1) + 1)"),
    "function field": (0, "A.gen() + A.constant_base_field().gen()"),
    "algebraic numbers": (0, "A(2).sqrt() + A(-1).sqrt()"),
    "k[t]": (1, "A.gen() + A.base_ring().gen()"),
    "k[s, t, ...]": (2, "A.gen(0) - A.gen(1)^2"),
    "ZZ[s, t, ...]": (3, "A.gen() + 2"),
    "maximal order": (1, "11"),
    "maximal order, not monogenic": (1, "3"),
    "other order": (1, "5"),
    "localization": (1, "5"),
    "Laurent polynomials": (1, "A.gen() - 1"),
    "singular curve": (1, "A.gen(1)"),
    "zero divisors": (0, "3"),
    "p-adic integers": (1, "5"),
    "power series": (1, "A.gen()"),
}


class Row:
    """The ideals (cx, cy, z^2) and (x + cy, z^2) of A[x,y,z], whose answers are plain to see."""

    def __init__(self, kind, example):
        self.kind, self.A = kind, evaluate(example)
        self.d, self.c = FACTS[kind][0], self.A(evaluate(FACTS[kind][1], A=self.A))
        self.R = ring(self.A, "x,y,z")
        self.x, self.y, self.z = self.R.gens()
        self.constant = self.R({(0, 0, 0): self.c})
        self.is_field = self.d == 0 and kind != "zero divisors"

    def ideal(self, monic):
        c, (x, y, z) = self.constant, self.R.gens()
        return self.R.ideal([x + c * y, z**2] if monic else [c * x, c * y, z**2])

    def dimension(self, I, monic):
        above = 1 if monic else 0 if self.is_field else 2 if self.kind == "zero divisors" else 1
        assert sk.krull_dimension(I) == self.d + above

    def bases(self, I, monic):
        x, y, z, free = *self.R.gens(), monic or self.is_field
        assert I.has_free_representation() is I.module_representation().is_free() is free
        assert [g.lm() for g in I.short_reduced_groebner_basis()] == ([z**2, x] if monic else [z**2, x, y])
        assert I.normal_form(z**3 + z) == z
        assert I.leading_coefficient_ideal(z**2).gens()[0] == 1
        assert I.standard_monomials(1) == ([1, z, y] if monic else [1, z] if free else [1, z, y, x])

    def strong(self, I, monic):
        assert I.strong_groebner_basis()[1] == (self.x if self.is_field and not monic else I.gen(0))

    def independence(self, I, monic):
        assert I.combinatorial_dimension() == monic
        assert names([I.left_basic_set()]) == names(I.maximal_strongly_independent_sets()) == ["y" * monic]
        assert I.is_strongly_independent("y") is monic and not I.is_independent("z")
        if self.kind not in ("p-adic integers", "power series"):  # there x would need a basis that is not monic
            assert names(I.maximal_independent_sets()) == (["x", "y"] if monic else [""])

    def Hilbert(self, I, monic):
        assert I.affine_hilbert_series() * (1 - t) == sk.hilbert_series(I) == (1 + t) / (1 - t) ** monic
        assert I.affine_hilbert_polynomial() == (2 * t + 1 if monic else 2)
        assert sk.hilbert_polynomial(I) == 2 * monic

    def fiber(self, I, monic):
        p = 0 if self.is_field else self.A.gens() if self.kind == "singular curve" else self.c
        assert sk.krull_dimension(I.fiber(p)) == (1 if monic else 0 if self.is_field else 2)

    def strata(self, I, monic):
        # The zero divisors have two primes, of which the second holds c.
        dimensions = [1] * (1 + (self.kind == "zero divisors")) if monic else [0] if self.is_field else [0, 2]
        assert list(I.fiber_dimensions().values()) == dimensions and I.fiber_strata() == I.fiber_dimensions()
        counts = I.fiber_strata("hilbert_polynomial")
        assert [counts(P).degree() for P in counts] == [sk.krull_dimension(I.fiber(P)) for P in counts] == dimensions
        assert I.krull_dimension("fibers") == sk.krull_dimension(I)

    def bad_primes(self, I, monic):
        assert [sk.krull_dimension(I.fiber(p)) for p in I.torsion_primes()] == ([] if monic else [2])
        reduced = self.R.ideal([*I.gens()[:-1], self.z])
        assert repr(reduced.primes_of_bad_reduction()) == repr(I.torsion_primes())

    def torsion(self, I, monic):
        assert list(I.torsion_ideal().gens()) == ([self.z**2, I.gen(0)] if monic else [self.z**2, self.x, self.y])
        locus = self.R.ideal([self.R({(0, 0, 0): a}) for a in I.nonfree_locus().gens()])
        assert locus.module_representation() == self.R.ideal([1 if monic else self.constant]).module_representation()

    def flat(self, I, monic):
        flat = monic or self.is_field or self.kind == "zero divisors"  # there A is a product, and c is 0 or a unit
        assert I.is_flat() is flat and (I.base_ring().one() in I.nonflat_locus()) is flat
        if not monic:  # a localization, which is flat without being free
            assert self.R.ideal(I.gen(0) - 1).is_flat()

    def smooth(self, I, monic):
        reduced = self.R.ideal([*I.gens()[:-1], self.z])  # its fibers are affine spaces
        assert not I.is_smooth() and reduced.is_smooth() is I.is_flat()
        assert sk.krull_dimension(I.singular_locus()) == sk.krull_dimension(I)

    def inverting(self, I, monic):
        """Of the ideal that is not monic there remains the plane over the prime of c."""
        expected = self.d + 1 if monic else -1 if self.is_field else max(self.d - 1, 0) + 2
        assert sk.krull_dimension(I.inverting(self.y)) == expected

    def order(self, I, monic):
        assert I.free_order() == (self.R.term_order() if monic or self.is_field else None)

    def group(self, I, monic):
        invariants, n = I.additive_group(1).invariants(), self.A.characteristic()
        orders = [n] * 3 if monic else [gcd(int(self.c), n)] * 2 + [n] * 2
        assert invariants == tuple(d for d in orders if d != 1)

    def decomposition(self, I, monic):
        count = 1 if (monic or self.is_field) and self.kind != "zero divisors" else 2
        primes, components = sk.minimal_associated_primes(I), sk.primary_decomposition(I)
        assert len(primes) == len(components) == count
        assert [P.gens() for P in sk.associated_primes(I)] == [sk.radical(Q).gens() for Q in components]
        assert all(sk.is_prime(P) and not sk.normal_form(P, self.z) for P in primes)
        assert sk.is_primary(I) is (count == 1) and not (sk.is_prime(I) or sk.is_radical(I) or sk.is_maximal(I))
        assert sk.height(I) == (
            3 if self.is_field and not monic else 1 if self.kind == "zero divisors" and not monic else 2
        )
        assert sk.krull_dimension(sk.equidim(I)) == sk.krull_dimension(I)

    def local(self, I, monic):
        d, chain = sk.krull_dimension(I, certificate=True)
        assert [sk.local_dimension(I, P) for P in chain] == list(range(d + 1))
        p = 0 if self.is_field else self.A.gens() if self.kind == "singular curve" else self.c
        height = 0 if self.d == 0 else 1
        assert sk.local_dimension(I, p) == (height + 1 if monic else 0 if self.is_field else 2)

    def ideals(self, I, monic):
        R, f, y, z = self.R, I.gen(0), self.y, self.z
        smaller = R.ideal(I.gens()[:-1])
        assert f * y + z**3 in I and z not in I
        assert I == R.ideal([f + z**2, *I.gens()[1:]]) != smaller
        assert smaller.intersection(R.ideal(z**2)) == R.ideal([g * z**2 for g in smaller.gens()])
        assert I.quotient(R.ideal(z)) == R.ideal([*smaller.gens(), z])
        assert I.saturation(R.ideal(z))[0] == R.ideal(1)
        assert I.elimination_ideal([self.x, y]) == R.ideal(z**2)

    def relations(self, I, monic):
        f, square = I.gen(0), self.z**2
        assert sum(c * g for c, g in zip(I.cofactors(f * self.y + square), I.gens())) == f * self.y + square
        found, planted = I.syzygies(), [square, *[0] * (len(I.gens()) - 2), -f]
        assert len(sk.cofactors(found, planted)) == found.nrows()
        sums = (sum(found[i, j] * g for j, g in enumerate(I.gens())) for i in range(found.nrows()))
        assert not any(c for total in sums for c in total.coefficients())  # modulo 12, Sage 10.9 has 4 * (3*x) = 0*x

    def maps(self, I, monic):
        R, c, (x, y, z) = self.R, self.constant, self.R.gens()
        phi = R.hom([-c * y, y, z], R)
        assert sk.kernel(phi) == R.ideal(x + c * y) and phi(sk.preimage(phi, y * z + c)) == y * z + c
        assert sk.preimage(phi, R.ideal(z**2)) == R.ideal(x + c * y, z**2)

    def regular(self, I, monic):
        """With z in place of its square, the monic ideal gives A[y]."""
        is_regular = self.kind not in ("other order", "singular curve", "zero divisors")
        line = self.R.ideal(self.x + self.constant * self.y, self.z)
        assert line.is_regular() is line.is_normal() is is_regular
        assert not I.is_normal() and I.nonregular_locus() == sk.radical(I)

    def solutions(self, I, monic):
        J = self.R.ideal([*I.gens(), self.y])
        count = 3 * 2 if self.kind == "zero divisors" and not monic else 2 if self.kind == "zero divisors" else 1
        assert J.count_solutions() == len(J.solutions()) == count

    def quotients(self, I, monic):
        Q = self.R.quotient(I)
        z = Q(self.z)
        assert (1 + z) * (1 - z) == 1 and z != 0 and Q(I.gen(0)) + z == z
        assert not Q.is_field() and not Q.is_integral_domain()
        assert Q.characteristic() == self.A.characteristic()
        assert Q.is_finite() is (self.kind in ("prime field", "finite field") and not monic)


@pytest.mark.parametrize("cells", ROWS, ids=[cells[0] for cells in ROWS])
def test_row(cells):
    row = Row(*cells[:2])
    found = {}
    for column in TOPICS:
        answered = 0
        # Where Sage's own methods are left in place, they may also be wrong.
        failures = (AssertionError, TypeError) if column in ("ideals", "quotients") else ()
        for monic in (True, False):
            try:
                getattr(row, column.replace(" ", "_"))(row.ideal(monic), monic)
                answered += 1
            except (NotImplementedError, ValueError, *failures):
                pass
        found[column] = ["no", "partly", "yes"][answered]
    listed = {
        topic: word for word, cell in zip(("no", "partly"), cells[2:]) for topic in cell.split(", ") if cell != "–"
    }
    assert found == dict.fromkeys(TOPICS, "yes") | listed
