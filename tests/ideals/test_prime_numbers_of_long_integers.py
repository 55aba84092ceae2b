"""The primes of long numbers, and the warning that comes before a hard one is factored."""

import warnings
from math import prod
from types import SimpleNamespace
from unittest.mock import patch

from sage_krull._ideals import prime_numbers
from sage_krull._ideals.prime_numbers import coprime_divisors, easy_divisors, primes_of, with_one_warning

import pytest

from support import ZZ

MERSENNE = ZZ(2**127 - 1)


def primes_with_product_of(digits, start):
    """Some primes just above the start, and a larger one that brings their product to so many digits."""
    primes = [ZZ(start).next_prime()]
    while prod(primes).ndigits() < digits - 14:
        primes.append(primes[-1].next_prime())
    return [*primes, (10 ** (digits - 1) // prod(primes)).next_prime()]


def recorded(work):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return work(), [str(warning.message) for warning in caught]


def warning(found):
    return f"factoring a number of 71 digits, which may take very long (primes found so far: {found})"


def test_seventy_digits_need_no_warning():
    primes = primes_with_product_of(70, 10**6)
    assert recorded(lambda: primes_of([prod(primes)])) == (primes, [])


def test_the_warning_names_the_longest_composite_and_the_known_primes():
    hard, easy = primes_with_product_of(71, 10**6), primes_with_product_of(40, 2 * 10**6)
    found, messages = recorded(lambda: primes_of([6, MERSENNE, prod(hard), prod(easy)], "or ask for less"))
    assert found == sorted([2, 3, MERSENNE, *hard, *easy])
    assert messages == [warning(f"2, 3, {MERSENNE}") + "; or ask for less"]


def test_one_call_warns_once():
    n = prod(primes_with_product_of(71, 10**6))
    assert recorded(lambda: with_one_warning(lambda: primes_of([n]) == primes_of([n]))) == (True, [warning("none")])


def test_a_warning_needs_no_caller_outside_the_package():
    """As in a function that ``atexit`` calls."""
    n = prod(primes_with_product_of(71, 10**6))
    outermost = SimpleNamespace(f_globals={"__name__": "sage_krull"}, f_back=None)
    with patch.object(prime_numbers, "sys", SimpleNamespace(_getframe=lambda _: outermost)):
        assert recorded(lambda: primes_of([n]))[1] == [warning("none")]


@pytest.mark.parametrize("digits", [36, 37])
def test_numbers_of_up_to_36_digits_are_split_into_primes(digits):
    primes = primes_with_product_of(digits, 10**6)
    assert coprime_divisors([prod(primes)]) == (primes if digits == 36 else [prod(primes)])


def test_small_primes_and_powers_are_taken_from_a_long_number():
    assert coprime_divisors([2 * MERSENNE]) == [2, MERSENNE]
    assert coprime_divisors([MERSENNE**2]) == [MERSENNE]


def test_easy_divisors_below_64_bits_are_prime():
    assert easy_divisors(3**50 * 1000003 * 1000033) == [3, 1000003, 1000033]


class Pseudoprime(int):
    """Acts as a composite number that passes the Baillie-PSW test, since none is known."""

    def ndigits(self):
        return len(str(self))

    def is_pseudoprime(self):
        return True

    def is_prime(self, proof):
        return not proof

    def factor(self, proof):
        return ZZ(int(self)).factor() if proof else [(self, 1)]


def test_a_probable_prime_is_not_taken_for_a_prime():
    assert not prime_numbers.is_prime_number(Pseudoprime(341))
    assert prime_numbers._factored(Pseudoprime(341)) == [11, 31]
