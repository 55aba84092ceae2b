"""Open parts of the fibers over a line, without variables for the inverses."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.families import open_fibers
from sage_krull._groundwork.support.switches import disabled

from support import QQ, ideal, read


def test_open_parts_of_fibers_over_a_line():
    def fibers(equations, nonzero):
        I = ideal(t.parent(), equations)
        return sk.fiber_dimensions(sk.inverting(I, read(I.ring(), nonzero)))

    t = QQ["t"].gen()
    with disabled("few inequations"), patch.object(open_fibers, "over_curve", wraps=open_fibers.over_curve) as route:
        assert fibers("x^2 - (t^2 - t)*y^2", "x") == {0: 1, t: -1, t - 1: -1}
        assert fibers("(t^2 - t)*x", "t*y") == {0: 1, t: -1, t - 1: 2}
        assert fibers("x^2 + x*y + t", "x") == {0: 1}
    assert route.called
