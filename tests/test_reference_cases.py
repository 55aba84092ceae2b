import json

import sage_krull as sk

import pytest

from support import QQ, ROOT, evaluate, ring

CASES = [json.loads(line) for line in (ROOT / "tests/data/cases.jsonl").read_text().splitlines()]


@pytest.mark.parametrize("case", CASES, ids=[f"{case['name']}-{case['base']}" for case in CASES])
def test_case(case):
    R = ring(case["base"], ",".join(case["variables"]), case["order"])
    names = {name: R(evaluate(text, A=R.base_ring())) for name, text in case["symbols"].items()}
    names.update(zip(case["variables"], R.gens()))

    def element(text):
        return R(evaluate(text, **names))

    for key, expected in case["expect"].items():
        I, function = R.ideal(list(map(element, case["generators"]))), getattr(sk, key)
        if key.endswith("independent_sets"):
            assert function(I) == [tuple(map(element, S)) for S in expected], key
        elif key == "left_basic_set" or key.endswith("groebner_basis"):
            assert list(function(I)) == list(map(element, expected)), key
        elif key == "affine_hilbert_function":
            assert [function(I, d) for d in range(len(expected))] == expected
        elif key.endswith("hilbert_polynomial"):
            assert function(I) == QQ["t"](expected), key
        elif key == "normal_form":
            assert function(I, element(expected[0])) == element(expected[1])
        elif key == "additive_group":
            assert sorted(function(I, max_degree=2).invariants()) == sorted(expected)
        elif key == "fiber_dimensions":
            assert list(map(list, function(I).items())) == expected
        else:
            assert function(I) == expected, key
