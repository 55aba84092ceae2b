"""
The rings and the ordinary Sage programs of the grid, in Sage's syntax. None of them names this package.

A program sees a quotient ``Q`` of the ring ``R`` over ``A`` by the ideal ``I``. ``x`` and ``y`` are the first and the
last variable of ``R``, and ``a`` and ``b`` the classes of ``x`` and ``y + 2``. Its last statement gives its value.
"""

# The kinds of docs/coefficient-rings.md, and a few more fields. Each has an element c, which is a unit only in a field,
# and the polynomial x^2 + x + e is irreducible modulo c.
BASES = {
    "integers": ("ZZ", "7", "3"),
    "rationals": ("QQ", "2/3", "1"),
    "small prime field": ("GF(5)", "2", "1"),
    "prime field": ("GF(2^89 - 1)", "2^70", "3"),
    "finite field": ("GF(49, 'g')", "A.gen()", "A.gen()"),
    "absolute number field": ("QuadraticField(2, 'g')", "A.gen()", "1"),
    "number field": ("QuadraticField(2, 'g').extension(polygen(QQ)^2 - 3, 'h')", "A.gen()", "1"),
    "rational functions": ("Frac(ZZ['s,t'])", "A.gen()", "1"),
    "function field": ("FunctionField(GF(4, 'g'), 't')", "A.gen()", "A.gen()"),
    "algebraic numbers": ("QQbar", "A(2).sqrt()", "1"),
    "cyclotomic numbers": ("UniversalCyclotomicField()", "A.gen(5)", "-1/2"),
    "k[t]": ("GF(9, 'g')['t']", "A.gen()", "A.base_ring().gen()"),
    "k[s, t, ...]": ("QQ['s,t']", "A.gen()", "1"),
    "ZZ[s, t, ...]": ("ZZ['s']['t']", "A.gen()", "1"),
    "maximal order": ("QuadraticField(-5, 'g').maximal_order()", "11", "1"),
    "maximal order, not monogenic": (
        "NumberField(polygen(QQ)^3 - polygen(QQ)^2 - 2*polygen(QQ) - 8, 'g').maximal_order()",
        "3",
        "2",
    ),
    "other order": ("EquationOrder(polygen(ZZ)^2 + 3, 'g')", "5", "1"),
    "localization": ("ZZ.localization(6)", "5", "1"),
    "Laurent polynomials": ("LaurentPolynomialRing(QQ, 't')", "A.gen() - 1", "1"),
    "singular curve": ("QQ['s,t'].quotient('s^2 - t^3', names='s,t')", "A.gen(1)", "1"),
    "Gaussian integers": ("ZZ['t'].quotient('t^2 + 1', names='t')", "3", "A.gen()"),
    "zero divisors": ("Zmod(12)", "2", "1"),
    "p-adic integers": ("Zp(5)", "5", "1"),
    "power series": ("PowerSeriesRing(QQ, 't')", "A.gen()", "1"),
}

# The ring R and its relations. Here p is c, or 0 over a field.
SHAPES = {
    "monic": ("A[X]", "x^2 + x + e"),
    "monic, nilpotent": ("A[X]", "x^3"),
    "one variable": ("A[X]", "p, x^2 + x + e"),
    "point": ("A[X, Y]", "p, x^2 + x + e, y - x"),
    "curve": ("A[X, Y]", "y^2 - x^3 - c"),
    "zero divisors": ("A[X, Y]", "c*x*y, y^2"),
    "large": ("A[X, Y]", "p, x^2 + x + e, y^33 - x"),
    "zero ring": ("A[X, Y]", "x, x - 1"),
    "Laurent point": ("LaurentPolynomialRing(A, X)", "p, x^2 + x + e"),
    "Laurent curve": ("LaurentPolynomialRing(A, [X, Y])", "x + y - c"),
}

BASE = "A = {}; c, e = A({}), A({}); p = A(0) if A in Fields() else c"
# Sage shares what it builds between equal rings, so each program gets variables with names of its own.
RING = "X, Y = 'x{2}', 'y{2}'; R = {0}; x, y = R.gen(0), R.gens()[-1]; I = R.ideal([f for f in map(R, [{1}]) if f])"
PARTS = {"Q": "Q = R.quotient(I)", "a": "a = Q(x)", "b": "b = Q(y + 2)"}  # each for the programs that name it

PROGRAMS = {
    "ideals": """
        I.reduce(x^3*y + 2)
        I.gen(0)*x in I
        1 in I
        0 in I, int(0) in I
        I + I == I, I <= I + R.ideal(x), I != I*R.ideal(1)
        I.is_zero(), bool(I)
        I.is_one()
        I.is_trivial()
        I.groebner_basis()
        R.ideal(0).groebner_basis()
        I.intersection(R.ideal(x - 1))
        I.quotient(R.ideal(y))
        I.saturation(R.ideal(y))
        I.elimination_ideal([x])
        I.dimension()
        I.is_prime()
        I.is_maximal()
        I.radical()
        I.hilbert_series()
        I.normal_basis()
        I.variety()
        I*I, I + R.ideal(x), I.gens_reduced()
        R.krull_dimension()
        Q.ideal(0).groebner_basis()
        Q.ideal(b).groebner_basis()
        Q.ideal(a, b), Q.ideal(a)*Q.ideal(b), Q.zero_ideal(), Q.unit_ideal()
        a*b in Q.ideal(b)
        Q.ideal(a, a*b) == Q.ideal(a)
        Q.ideal(b).reduce(a*b)
        Q.ideal(a).radical()
        Q.quotient(a)
        Q.quotient(Q.ideal(b, a*b), 'v,w'[:2*Q.ngens() - 1]).gens()
    """,
    "rings": """
        Q, latex(Q), Q.gens(), Q.construction()
        Q.category()
        Q.is_field()
        Q.is_field(proof=False)
        Q.is_integral_domain()
        Q in Fields(), Q in IntegralDomains(), Q in FiniteFields()
        Q.characteristic()
        Q.is_finite()
        Q.cardinality()
        Q.krull_dimension()
        Q.is_noetherian(), Q.is_exact(), Q.is_commutative()
        Q.an_element(), Q.some_elements()
        Q.random_element() in Q
        list(islice(Q, 3))
        Q(x, False), Q(x, coerce=True), Q('1'), Q(1) in Q
        Q.derivation_module()
        Q.localization(b)
        Q.extension(polygen(Q)^2 - b, 'r')
        cartesian_product([Q, ZZ]).one()
        Q.over(A)
    """,
    "elements": """
        a + b, a - b, -a, a*b, b^5, 2*a, c*a
        (a + b)^2 == a^2 + 2*a*b + b^2
        a*b == b*a, bool(a - a), (a - a).is_zero()
        Q(I.gen(0)) == 0
        len({a, a + 0, a*1})
        sorted([a, b, a*b])
        b.is_unit()
        (~b)*b
        b^-2*b^2
        (a*b)/b
        (a/b)*b == a
        a/Q(-1)
        Q(-1).inverse_of_unit()
        b.divides(a*b)
        a.is_nilpotent()
        gcd(a, b)
        b.lift(), latex(b), ZZ(Q(1))
        b.minpoly()
        b.numerator(), b.denominator()
    """,
    "matrices": """
        M = matrix(Q, [[a, b], [1, a]]); M^2, M.parent(), M.trace()
        matrix(Q, [[a, b], [1, a]]).det()
        matrix(Q, 4, 4, lambda i, j: [a, b, 1, 0, 2][(i*j + i) % 5]).det()
        matrix(Q, [[a, b], [1, a]]).charpoly()
        matrix(Q, 4, 4, lambda i, j: [a, b, 1, 0, 2][(i*j + i) % 5]).charpoly()
        matrix(Q, [[a, b, 1], [b, a, 0], [a, 1, b]]).adjugate()
        matrix(Q, [[a, b], [1, a]]).minors(1), matrix(Q, [[a, b], [1, a]]).permanent()
        matrix(Q, [[b, a], [b*a, a*a]]).rank()
        M = matrix(Q, [[1, b], [0, 1]]); M*~M == 1
        M = matrix(Q, [[1, b], [0, 1]]); M*M.inverse_of_unit() == 1, M.is_invertible()
        M = matrix(Q, [[1, b], [a, a*b + 1]]); M*M.solve_right(vector(Q, [1, a])) == vector(Q, [1, a])
        matrix(Q, [[b, a], [0, 1]]).echelon_form()
        matrix(Q, [[b, a], [0, 1]]).rref()
        matrix(Q, [[1, b]]).right_kernel_matrix()
        matrix(Q, [[a, b], [1, a]], sparse=True).det()
        matrix(Q, [[0, b], [-b, 0]]).pfaffian()
        matrix(Q, [[a, b], [1, a]]).denominator()
        MatrixSpace(Q, 2).category()
        GL(2, Q), SL(2, Q)([[1, b], [0, 1]])^2
        QuadraticForm(Q, 2, [a, b, 1])([1, 2])
    """,
    "modules": """
        Q^2
        v = vector(Q, [a, b]); v*v, a*v, v + v, v in Q^2
        (Q^2).span([vector(Q, [1, b])]).rank()
        (Q^2).hom([[0, 1], [b, 0]], Q^2)(vector(Q, [a, 1]))
        F = CombinatorialFreeModule(Q, 'uv'); b*F.monomial('u') + F.monomial('v')
        FiniteRankFreeModule(Q, 2).basis('f')[0]*b
        ChainComplex([matrix(Q, [[b]])]).differential(0)
    """,
    "polynomials": """
        Q['z']
        Q['z'].category()
        z = polygen(Q, 'z'); f = b*z^2 + a*z + 1; f^2, f(a), f.derivative(), f(f)
        z = polygen(Q, 'z'); (z^3 + a).quo_rem(z - b)
        z = polygen(Q, 'z'); (z^3 + a).pseudo_quo_rem(b*z + 1)
        z = polygen(Q, 'z'); (z^2 + a).resultant(b*z + 1), (z^2 + b*z + a).discriminant()
        z = polygen(Q, 'z'); (z^2 - b^2).gcd(z - b)
        z = polygen(Q, 'z'); (z - b).divides(z^2 - b^2), (z - b).is_unit()
        z = polygen(Q, 'z'); (b*z + 1).numerator(), (b*z + 1).denominator()
        z = polygen(Q, 'z'); (z - b).roots()
        z = polygen(Q, 'z'); (z^2 - b).is_irreducible()
        z = polygen(Q, 'z'); Q['z'].ideal(b*z, z^2)
        z = polygen(Q, 'z'); z^2 - b*z in Q['z'].ideal(z - b)
        z = polygen(Q, 'z'); S = Q['z'].quotient(z^2 - b); S, S.gen()^3
        z = polygen(Q, 'z'); Q['z'].quotient(2*z - 1)
        z = polygen(Q, 'z'); Q['z'].quotient(a*z - 1)
        z = polygen(Q, 'z'); S = Q['z'].quotient(b*z^2 - 1); S.cover_ring(), S.ngens()
        z = polygen(Q, 'z'); (z + b)/(z - 1) + 1
        z, w = Q['z,w'].gens(); f = b*z*w + a; f^2, f(a, b), f.derivative(z), f.parent()
        z, w = Q['z,w'].gens(); Q['z,w'].ideal(z - b, w).gens(), (z*w - b*w)//w
        z, w = Q['z,w'].gens(); Q['z,w'].quotient(z*w - b)
        z = LaurentPolynomialRing(Q, 'z').gen(); (b*z + z^-1)^2
        z, w = FreeAlgebra(Q, 2, 'z,w').gens(); (b*z + w)^2
        z, w = ExteriorAlgebra(Q, ['z', 'w']).gens(); (b*z + w)*z
    """,
    "series": """
        Q[['z']], Q[['z']].category()
        z = PowerSeriesRing(Q, 'z', default_prec=4).gen(); ~(1 - b*z), (z + b*z^2)(z + z^2)
        z = PowerSeriesRing(Q, 'z', default_prec=4).gen(); (a + z)/(1 + b*z)
        z = LaurentSeriesRing(Q, 'z', default_prec=3).gen(); ~(z - b*z^2)
        z, w = PowerSeriesRing(Q, 'z,w', default_prec=3).gens(); ~(1 - b*z + w)
        z = LazyLaurentSeriesRing(Q, 'z').gen(); (~(1 - b*z))[3]
    """,
    "fractions": """
        Frac(Q)
        K = Frac(Q); K(1, -1) == -1, K(a*b, b) == a, K(b, 1) == b, K(K(a), K(b))*b == a
        K = Frac(Q); f = K(a)/K(b); f.numerator()*b == f.denominator()*a
        K = Frac(Q); f = K(a)/K(b); f.numerator() in Q, numerator(f) == f*denominator(f)
        K = Frac(Q); K.ring() is Q
        K = Frac(Q); K.is_field(), K.ngens(), K.gen() == a, K.base_ring(), K.is_exact(), Frac(K) is K
        K = Frac(Q); K.characteristic()
        K = Frac(Q); f = K(a)/K(b); f*b == a, f^-2*a^2 == b^2, f + 1 == K(a + b)/b, f.is_unit()
        K = Frac(Q); f = K(a)/K(b); f.reduce(); f*b == a
        K = Frac(Q); K(b).is_square()
        K = Frac(Q); K(1).is_one(), K(0).is_zero(), ZZ(K(1)), Q(K(b)) == b
        K = Frac(Q); K(b).factor().value() == b
        K = Frac(Q); K(b)(*R.gens()) == b
        K = Frac(Q); K(b).subs({}) == b
        K = Frac(Q); K.random_element() in K, K.an_element() in K
        K = Frac(Q); K(str(b)) == b
        K = Frac(Q); K([b]) == b
        K = Frac(Q); K.ideal(b).gens(), gcd(K(b), K(0)) != 0
        K = Frac(Q); K.coerce_map_from(Q)(b) == b, K.hom(K)(b) == b
        K = Frac(Q); M = matrix(K, [[1, b], [a, a*b + 1]]); M.rank(), M.det() == 1, M*~M == 1
        K = Frac(Q); z = polygen(K, 'z'); (b*z + 1).monic()[0]*b == 1
        K = Frac(Q); z = polygen(K, 'z'); f = z/b + 1; f.numerator() == f*f.denominator()
        K = Frac(Q); (K^2).span([vector(K, [b, 1])]).basis()[0][1]*b == 1
        K = Frac(Q); K(b).divides(K(a)), K(a).mod(K(b)), K(a)//K(b)*b == a
        K = Frac(Q); K(b) == 1/(1/(y + 2)), (b + 1/(y + 2))*b == b^2 + 1
        K = Frac(Q); z, w = K['z,w'].gens(); (z*b)//K['z,w'](b) == z
        loads(dumps(Frac(Q)(b))) == b
    """,
    "finite rings": """
        it = iter(Q); next(it), next(it)
        Q.some_elements()
        Q.idempotents()
        a.is_nilpotent(), Q(0).is_nilpotent()
        b.is_nilpotent()
        b.multiplicative_order()
        (1 + a*polygen(Q, 'z')).is_unit()
        z = polygen(Q, 'z'); w = polygen(z.parent(), 'w'); w.parent().quotient((1 + a*z)*w - 1).gen()^2
        Q.is_integrally_closed()
        I.variety()
        I.syzygy_module()
    """,
    "maps": """
        Q.cover(), Q.lift(), Q.cover()(x) == a
        Q.hom(Q.gens())(b)
        R.hom([b]*R.ngens())(x)
        Q.cover().kernel()
        Q.cover().inverse_image(b)
        Q.hom(Q.gens()).is_injective()
        Q.hom(Q.gens()).inverse()(b)
        Hom(Q, Q), Hom(Q, Q).identity()(b)
        ZZ['z'].hom([b])(ZZ['z'].gen()^2)
        R.quotient(I).has_coerce_map_from(Q), Q.has_coerce_map_from(A), Q.has_coerce_map_from(ZZ)
        R.quotient(I*I)(x) + b
        b + polygen(A, 'z')
        b*(1/5)
    """,
    "group algebras": """
        G = SymmetricGroup(3); S = G.algebra(Q); S, (b*S(G.gen(0)) + 1)^2
        SymmetricGroup(2).algebra(Q).category()
        G = CyclicPermutationGroup(3); (b*GroupAlgebra(G, Q)(G.gen()) + 1)^3
        G = AbelianGroup([2]); (b*G.algebra(Q)(G.gen()) + 1)^2
        s = SymmetricFunctions(Q).schur(); (b*s[1])^2
    """,
    "schemes": """
        Spec(Q), Spec(Q).coordinate_ring() is Q
        Spec(Q).dimension()
        Spec(Q).dimension_relative()
        P = AffineSpace(Q, 2); P, P(a, b), P.dimension()
        P = ProjectiveSpace(Q, 1); P, P(1, b)
        P = ProjectiveSpace(Q, 1); P(b, a*b) == P(1, a)
        P = ProjectiveSpace(Q, 2); q = P(a, b, b); q.scale_by(-1); q
        P = ProjectiveSpace(Q, 1); len({P(1, b), P(-1, -b)})
        P = AffineSpace(Q, 2, 'z,w'); z, w = P.gens(); X = P.subscheme([w - b*z]); X, X(1, b), X.Jacobian_matrix()
        P = ProjectiveSpace(Q, 1, 'z,w'); z, w = P.gens(); End(P)([z^2 + b*w^2, w^2])(P(a, 1))
        X = AffineSpace(R).subscheme(I); X, X.projective_closure()
        AffineSpace(R).subscheme(I).dimension()
        AffineSpace(R).subscheme(I).is_smooth()
        AffineSpace(R).subscheme(I).irreducible_components()
        AffineSpace(R).subscheme(I).coordinate_ring().gens()
    """,
    "curves": """
        C = EllipticCurve(Q, [0, 0, 1, b, 0]); C, C.discriminant()
        C = EllipticCurve(Q, [0, 0, 1, b, 0]); C.j_invariant()*C.discriminant() == C.c4()^3
        C = EllipticCurve(Q, [0, 0, 1, b, 0]); -C(0, 0), C.division_polynomial(3)
        C = EllipticCurve(Q, [0, 0, 1, b, 0]); 2*C(0, 0)
        z, w = Q['z,w'].gens(); Curve(w^2 - z^3 - b)
        Conic(Q, [1, b, -1])
        z = polygen(Q, 'z'); HyperellipticCurve(z^5 + b*z, check_squarefree=False).genus()
        Curve(I.gen(0))
        Curve(I.gen(0)).is_smooth()
    """,
    "pickles": """
        loads(dumps(Q)) == Q, loads(dumps(I)) == I, loads(dumps(b)) == b
        copy(b), deepcopy(b) == b
        Q.table = {a: 1, -b: 2}; S = loads(dumps(Q)); S.table[S(x)], S.table[-S(y + 2)]
        Q.tables = [{(a, -b)}]; S = loads(dumps(Q)); (S(x), -S(y + 2)) in S.tables[0]
        Q.table = {-b: 2}; S = deepcopy(Q); list(S.table.values())
        loads(dumps({-b: 1}))[-b]
        loads(dumps([matrix(Q, [[b]]), vector(Q, [b]), polygen(Q)*b, Q.ideal(b)]))
        loads(dumps(Q.cover()))(x)
    """,
    "TestSuite": """
        failing(Q)
        failing(b)
        failing(I)
        failing(Frac(Q))
        failing(Frac(Q)(b))
    """,
}
