"""Sage's own call of Singular is exact under ``exactly``, and the user's options come back."""

from sage_krull._groundwork.singular.kernel import isolated
from sage_krull._groundwork.singular.unlucky_primes import _bit, exactly

from sage.libs.singular.function import singular_function
from sage.libs.singular.option import opt_verb

from support import QQ, ideal, read


def test_the_first_and_a_later_call():
    # The difference gives xz, and then z(xy + y^2) gives y^2 z.
    I = ideal(QQ, "x*y + x*z + y^2, x*y + 32004*x*z + y^2", "x,y,z", "lex")
    R = I.ring()

    def check():
        _bit.cache_clear()
        for _ in range(2):
            before = int(opt_verb)
            basis = exactly(lambda: singular_function("std")(I), R)
            assert {g.lm() for g in basis} == set(read(R, "x*y, x*z, y^2*z"))
            assert int(opt_verb) == before

    isolated(check, R)
