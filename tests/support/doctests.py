"""Run ``sage:`` examples with the preparser, on every install."""

import doctest
import re

from sage.repl.preparse import preparse

from . import has, sage, sage_krull

# What a line's "# needs ..." stands for.
_MODULES = {
    "sage.groups": "sage.groups.abelian_gps.values",
    "sage.plot": "sage.plot.all",
    "sage.geometry.polyhedron": "sage.geometry.polyhedron.constructor",
}


class _Checker(doctest.OutputChecker):
    def check_output(self, want, got, flags):
        return super().check_output(want, got, flags | doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS)


def examples(text):
    text = re.sub(r"^(\s*)(```.*|\\end\{\w+\})$", "", text, flags=re.MULTILINE)
    text = re.sub(r"^(\s*)\.\.\.\.:", r"\1...", text, flags=re.MULTILINE)
    return doctest.DocTestParser().get_examples(re.sub(r"^(\s*)sage: ", r"\1>>> ", text, flags=re.MULTILINE))


def failures(text, name):
    """A report of the examples whose output differs. There must be an example."""
    found = examples(text)
    assert found, f"{name} has no example"
    usable = []
    for example in found:
        needed = re.findall(r"# needs (\S+)", example.source)
        if all(has(_MODULES.get(module, module)) for module in needed):
            example.source = preparse(example.source.rstrip()) + "\n"
            usable.append(example)
    report = []
    test = doctest.DocTest(usable, {**vars(sage), "sage_krull": sage_krull}, name, name, 0, text)
    doctest.DocTestRunner(_Checker(), verbose=False).run(test, out=report.append)
    return "".join(report)
