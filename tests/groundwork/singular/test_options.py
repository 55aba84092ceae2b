import ctypes
import mmap
import sys
from random import Random

import sage_krull as sk
from sage_krull._groundwork.singular import allocator, kernel
from sage_krull._groundwork.support import switches

import pytest
from sage.libs.singular.option import opt, opt_verb
from sage.misc.randstate import current_randstate, seed
from sage.misc.verbose import set_verbose
from sage.structure.proof import all as proof

from support import ZZ, ideal, katsura
from support.questions import answers
from support.steering import erratic

IDEALS = [(ZZ, "2*x^2 + y*z, 3*x*y + z^2, x*z^2 - y^3"), ("QQ['t']", "t*x^2 + y, x*y - z^2 + t")]


@pytest.fixture(autouse=True)
def options_restored():
    saved, verbose = opt.save(), int(opt_verb)
    yield
    opt_verb.load((verbose, 0, 0))
    opt.load(saved)


@pytest.mark.parametrize(("base", "generators"), IDEALS)
@pytest.mark.parametrize(
    "setting", [{"deg_bound": 2}, {"mult_bound": 100}, {"red_sb": False, "red_tail": False}, {"prot": True}], ids=str
)
def test_options_do_not_matter(base, generators, setting, capfd):
    I = ideal(base, generators, "x,y,z")
    expected = answers(lambda: I.ring().ideal(I.gens()))
    fresh = [I.ring().ideal(I.gens()) for _ in expected]
    for name, value in setting.items():
        opt[name] = value
    assert answers(fresh.pop) == expected
    assert capfd.readouterr() == ("", "")


def test_all_option_bits_come_back_also_after_an_error():
    I = katsura(4)
    opt["deg_bound"], opt["mult_bound"], opt["red_tail"], opt["red_sb"] = 7, 5, False, False
    before = opt.save()
    I.krull_dimension(), I.fiber_dimensions()
    with pytest.raises(sk.NotFreeError):
        I.krull_dimension("lex")
    assert sum(I.strong_groebner_basis()) != 0  # Sage goes on in the user's ring
    assert opt.save() == before


@pytest.mark.parametrize(("base", "generators"), [*IDEALS, ("GF(9, 'a')['t']", "(t^4 + a)*x, y")])
def test_proof_and_the_random_seed_neither_matter_nor_change(base, generators):
    I = ideal(base, generators, "x,y,z")

    def make():
        return I.ring().ideal(I.gens())

    expected = answers(make)
    with seed(5):
        number = current_randstate().c_random()
    with seed(5), proof.WithProof("arithmetic", False), proof.WithProof("polynomial", False):
        assert answers(make) == expected
        assert (proof.arithmetic(), proof.polynomial(), current_randstate().c_random()) == (False, False, number)


def test_verbose_names_the_route_and_its_bases(capsys):
    set_verbose(1)
    try:
        with switches.disabled("tiny"), erratic(Random(0)):
            katsura(4).krull_dimension()
    finally:
        set_verbose(0)
    out = capsys.readouterr().out
    assert "sage_krull: looking for the dimension" in out and "sage_krull: Gröbner basis over ZZ, up to degree" in out


def test_verbose_options_are_cleared_and_come_back(monkeypatch):
    opt_verb.load((0, 0, 0))
    opt_verb["notWarnSB"] = True
    quiet, seen, command = int(opt_verb), set(), kernel.singular_function

    def watched(name):
        if name == "std":
            seen.add(int(opt_verb))
        return command(name)

    monkeypatch.setattr(kernel, "singular_function", watched)
    I = katsura(3)
    opt_verb.load((2**32 - 1, 0, 0))
    opt["deg_bound"] = 7
    I.strong_groebner_basis()
    assert (seen, int(opt_verb), opt["deg_bound"]) == ({quiet}, 2**32 - 1, 7)


@pytest.mark.parametrize("fault", ["no ctypes", "no library", "no symbols", "no flag"])
def test_an_interrupt_where_the_allocator_is_out_of_reach(fault, monkeypatch):
    def no_library(path):
        raise OSError(path)

    def interrupted():
        raise KeyboardInterrupt

    if fault == "no ctypes":
        monkeypatch.setitem(sys.modules, "ctypes", None)
    elif fault == "no flag":
        monkeypatch.delattr(mmap, "MAP_PRIVATE")
    else:
        monkeypatch.setattr(ctypes, "CDLL", no_library if fault == "no library" else lambda path: object())
    monkeypatch.setattr(kernel, "widen_page_index", allocator.widen_page_index.__wrapped__)
    with pytest.raises(KeyboardInterrupt):
        kernel.isolated(interrupted)
    assert sk.krull_dimension(katsura(3)) == 1
