"""What a command sees and leaves behind, and the orders and degrees of Singular's rings."""

import gc
from contextlib import contextmanager
from unittest.mock import patch

from sage_krull._algebras.boundary.reading import public
from sage_krull._groundwork.monomials.orders import Block, Order, deglex, degrevlex, lex
from sage_krull._groundwork.singular import kernel
from sage_krull._groundwork.singular.bases import standard_basis
from sage_krull._groundwork.singular.kernel import Workspace, isolated

import pytest
from sage.libs.singular.option import opt, opt_verb

from support import GF, QQ, ZZ, ring

X, Y, Z, W = range(4)
LIMIT = 2**31 - 1
ALL = [{((v, 1),): 1} for v in range(4)]


def state():
    return opt.save(), int(opt_verb), gc.isenabled()


@contextmanager
def unusual_options(collecting=True):
    general, verbose, was_collecting = state()
    try:
        (gc.enable if collecting else gc.disable)()
        opt["deg_bound"], opt["red_sb"], opt_verb["mem"] = 7, False, True
        yield state()
    finally:
        opt_verb.load((verbose, 0, 0))
        opt.load(general)
        (gc.enable if was_collecting else gc.disable)()


def test_another_thread_is_refused():
    with patch("threading.main_thread"), pytest.raises(RuntimeError, match="main thread"):
        isolated(int)


@pytest.mark.parametrize("collecting", [True, False])
def test_the_settings_of_the_user_stay_outside_and_come_back(collecting):
    with unusual_options(collecting) as before:
        assert isolated(lambda: (opt["deg_bound"], opt["red_sb"], int(opt_verb), gc.isenabled())) == (0, True, 0, False)
        assert state() == before


@pytest.mark.parametrize("red_tail", [True, False])
def test_the_options_last_when_sage_goes_on_in_the_ring_of_the_user(red_tail):
    def work():
        assert x + x
        opt["red_tail"] = not red_tail

    x = ring(QQ).gen()
    assert x + x  # makes its ring the current one
    with unusual_options():
        opt["red_tail"] = red_tail
        before = state()
        isolated(work, x.parent())
        assert x + x and state() == before


def test_the_settings_come_back_after_an_interrupt_on_the_way_out():
    load, interrupts = kernel._load, []

    def interrupted(*arguments):
        if interrupts:
            raise interrupts.pop()
        load(*arguments)

    with unusual_options() as before, patch.object(kernel, "_load", interrupted):
        with pytest.raises(KeyboardInterrupt):
            isolated(lambda: interrupts.append(KeyboardInterrupt()))
        assert state() == before


@pytest.mark.parametrize("ground, int_strategy", [(QQ, True), (GF(7), False)], ids=str)
@public
def test_a_command_runs_under_its_own_options_alone(ground, int_strategy):
    def command(ring):
        return opt["deg_bound"], opt["red_tail"], opt["int_strategy"], opt_verb["notWarnSB"], opt_verb["mem"]

    space = Workspace(ground, lex([X]), ALL[:1])
    with unusual_options() as before, patch.object(kernel, "singular_function", return_value=command):
        assert space.call("reduce") == (0, True, int_strategy, True, False)
        assert state() == before


@public
def test_no_interrupt_leaves_half_a_ring():
    look_up, seen = kernel.singular_function, []

    def command(*arguments, **options):
        seen.append(options["interruptible"])
        return look_up("ring")(*arguments, **options)

    kernel._ring.cache_clear()
    with patch.object(kernel, "singular_function", return_value=command):
        Workspace(QQ, lex([X]), ALL[:1])
    assert seen == [False]


@pytest.mark.parametrize(
    "order, larger, smaller",
    [
        (deglex(range(4)), ((X, 1), (Z, 1), (W, 1)), ((Y, 2), (W, 1))),
        (lex([X, Y]).above(degrevlex([Z, W])), ((X, 1), (Y, 1)), ((X, 1), (Z, 1), (W, 1))),
        (degrevlex(range(4), [LIMIT, 1, 1, 1]), ((X, 1),), ((Y, 5), (Z, 1), (W, 1))),
    ],
)
@public
def test_singular_compares_as_the_order_does(order, larger, smaller):
    assert standard_basis([{smaller: QQ(1), larger: QQ(1)}], QQ, order).leading_monomials == [larger]


def test_singular_gets_only_weights_that_its_orders_allow():
    # It warns of weights other than 1 in lp, and Wp needs positive ones.
    assert kernel._ordering(Order((Block((X, Y), ((0, 1),)),))) == (("a", (0, 1)), ("lp", (1, 1)))


@public
def test_a_weight_beyond_the_limit():
    with pytest.raises(OverflowError, match="a weight of the term order"):
        Workspace(QQ, degrevlex(range(4), [LIMIT + 1, 1, 1, 1]), ALL)


@public
def test_a_ring_without_variables():
    space = Workspace(ZZ, Order(), [])
    basis = space.call("std", space.ideal([space.put({(): 4}), space.put({(): 6})]))
    assert list(map(space.get, space.checked(basis))) == [{(): 2}]


@pytest.mark.parametrize(
    "order",
    [
        degrevlex(range(4)),
        degrevlex(range(4), [1, 2, 3, 4]),
        degrevlex([X, Y]).above(degrevlex([Z, W], [2, 3])),
        lex(range(4)),
    ],
)
@public
def test_the_limit_is_on_the_plain_degree_of_each_term(order):
    space = Workspace(QQ, order, ALL)
    f, g = (space.put({((X, 1),): 1, ((Z, 2**30), (W, e)): 1}) for e in (2**30 - 1, 2**30))
    assert space.checked([f]) == [f]
    with pytest.raises(OverflowError, match=r"2\^31 - 1"):
        space.checked([g])
