"""The examples in the docstrings, the manual, the notebooks and the sample paper, and the site made of them."""

import inspect
import json
import os
import re
import shutil
import subprocess
import sys

import sage_krull as sk
from sage_krull import dask

import pytest

from support import PASSAGEMATH, POLYHEDRA, ROOT, SAGE_9, needs, python
from support.doctests import examples, failures


def public_names():
    """The modules, the names in them and the methods of their classes, by full name."""
    for module in (sk, sk.paper, dask):
        yield module.__name__, module
        further = [name for name, thing in vars(sk).items() if callable(thing) and name[0] != "_" and module is sk]
        for name in {*module.__all__, *further}:
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            yield path, thing
            if inspect.isclass(thing):
                yield from ((f"{path}.{key}", method) for key, method in vars(thing).items() if key[0] != "_")


PUBLIC = dict(sorted(public_names()))
PAGES = sorted(page for folder in (".", "docs", "notebooks") for page in (ROOT / folder).glob("*.md"))
NOTEBOOKS = sorted(ROOT.glob("notebooks/*.ipynb"))


@pytest.mark.parametrize("name", PUBLIC)
def test_docstring(name):
    text = inspect.getdoc(PUBLIC[name])
    if examples(text) or not inspect.ismodule(PUBLIC[name]):
        assert failures(text, name) == ""


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_page(page):
    text = page.read_text(encoding="utf-8")
    if examples(text):
        assert failures(text, page.name) == ""
    links = re.findall(r"\]\((?!http)([^)#]+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_a_wrong_example_is_reported():
    assert "Expected" in failures("sage: 2^3\n1", "wrong")


def test_the_guide_names_every_function():
    text = (ROOT / "docs/functions.md").read_text(encoding="utf-8")
    assert [name for name in sk.__all__ if f"`{name}" not in text] == []


def test_the_help_of_the_package_lists_every_function():
    listing = sk.__doc__.partition("by topic:")[2].partition("EXAMPLES")[0]
    public = {name for name, thing in vars(sk).items() if callable(thing) and name[0] != "_"}
    assert sorted(re.findall(r"``(\w+)``", listing)) == sorted(public)


def printed(cell):
    """The text that a code cell shows, and the number of its pictures."""
    outputs = cell["outputs"]
    parts = (out.get("text") or out["data"].get("text/plain", "") for out in outputs)
    return "".join(map("".join, parts)), sum("image/png" in out.get("data", {}) for out in outputs)


def code_cells(path):
    return [cell for cell in json.loads(path.read_text(encoding="utf-8"))["cells"] if cell["cell_type"] == "code"]


@pytest.fixture(scope="module")
def fresh_cells():
    """The cells of each notebook after a run. They share a kernel, which is slow to start, but no variables."""
    import nbclient
    from jupyter_client.kernelspec import find_kernel_specs
    from nbformat.v4 import new_code_cell, new_notebook

    if not PASSAGEMATH and "sagemath" not in find_kernel_specs():
        pytest.skip("this Sage has no Jupyter kernel")
    remember = "get_ipython().first_names = dict(globals())"
    restore = "(lambda names, first: (names.clear(), names.update(first)))(globals(), get_ipython().first_names)"
    book, starts = new_notebook(cells=[new_code_cell(remember)]), {}
    for path in NOTEBOOKS:
        book.cells.append(new_code_cell(restore))
        starts[path] = len(book.cells)
        book.cells += [new_code_cell("".join(cell["source"])) for cell in code_cells(path)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(ROOT))
        patch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
        nbclient.execute(book, kernel_name="sagemath", timeout=300, allow_errors=True)
    return {path: book.cells[start : start + len(code_cells(path))] for path, start in starts.items()}


@needs("nbclient")
@needs("sage.plot.all")
@needs(POLYHEDRA)
@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.name)
def test_notebook(path, fresh_cells):
    stored = code_cells(path)
    assert json.loads(path.read_text(encoding="utf-8"))["metadata"]["kernelspec"]["name"] == "sagemath"
    assert stored[0]["source"][0] == "import sage_krull\n"  # the shared kernel would hide its absence
    assert [out["traceback"] for cell in fresh_cells[path] for out in cell["outputs"] if "traceback" in out] == []
    assert list(map(printed, fresh_cells[path])) == list(map(printed, stored))


@needs("sage.all")
def test_the_sample_paper_passes_sages_doctester(tmp_path):
    right, wrong = tmp_path / "right.tex", tmp_path / "wrong.tex"
    shutil.copy(ROOT / "docs/example.tex", right)
    wrong.write_text(right.read_text().replace("{0: -1, ", "{0: 0, "))
    command = ["sage", "-t"] if SAGE_9 else [sys.executable, "-m", "sage.doctest"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    done = subprocess.run([*command, right, wrong], env=environment, capture_output=True, text=True, timeout=300)
    verdicts = sorted(re.findall(r"\[8 tests, (1 failure)?", done.stdout))
    failed = re.findall(r"(\w+)\.tex +# ", done.stdout)
    assert (verdicts, failed) == (["", "1 failure"], ["wrong"]), done.stdout + done.stderr


BUILD = """
import sys
from sphinx.cmd.build import main

def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "subprocess.Popen"):
        print("the build used", event, arguments)
        raise OSError(event)

import sage_krull
sys.addaudithook(refuse)
sys.exit(main(sys.argv[1:]))
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The articles of the site by their paths, without the listings of the source. It builds with no warning."""
    for module in ("furo", "myst_nb", "sphinx_copybutton"):
        pytest.importorskip(module)
    from bs4 import BeautifulSoup  # it comes with furo

    folder = tmp_path_factory.mktemp("site") / "html"
    assert python(BUILD, "-Wq", "-c", ROOT / "docs", ROOT, folder) == ""
    pages = {str(path.relative_to(folder).with_suffix("")): path for path in folder.rglob("*.html")}
    return {
        name: BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser").article
        for name, path in pages.items()
        if not name.startswith("_")
    }


def test_the_site_has_every_page_and_notebook(site):
    names = {str(path.relative_to(ROOT).with_suffix("")) for path in PAGES + NOTEBOOKS}
    assert names - set(site) == {"docs/index"}  # the navigation
    assert site["index"] == site["README"]


def test_the_reference_has_every_public_name_once_with_its_source(site):
    entries = [entry for article in site.values() if article for entry in article.select("dt.sig[id]")]
    assert sorted(entry["id"] for entry in entries) == [name for name in PUBLIC if not inspect.ismodule(PUBLIC[name])]
    assert [entry["id"] for entry in entries if not entry.select(".viewcode-link")] == []


def test_every_example_of_the_site_is_run_by_these_tests(site):
    def words(text):
        return " ".join(text.split())

    texts = [*map(inspect.getdoc, PUBLIC.values()), *(page.read_text(encoding="utf-8") for page in PAGES)]
    tested, sessions = [words(text) for text in texts], 0
    for name, article in site.items():
        for block in article.select("pre") if article else ():
            text, (language, *_) = words(block.text), block.parent.parent.get("class", [""])
            if block.find_parent(class_="cell"):
                assert ROOT / f"{name}.ipynb" in NOTEBOOKS
            elif re.search(r"sage: |>>> ", text) or "python" in language:
                assert language == "highlight-sage" and any(text in whole for whole in tested), (name, text)
                sessions += 1
    assert sessions >= len(sk.__all__)
    # An example with a mistyped tag would be skipped on every install.
    tags = {tag for text in texts for example in examples(text) for tag in re.findall(r"# needs (\S+)", example.source)}
    assert tags <= {"distributed", "sage.geometry.polyhedron", "sage.groups", "sage.plot", "sage.rings.qqbar"}


def test_the_site_shows_formulas_without_a_network(site):
    articles = [article for article in site.values() if article]
    assert sum(len(article.select("math")) for article in articles) > 100
    for article in articles:
        assert not [tag for tag in article.find_parent("html").select("script[src], link[href]") if "//" in str(tag)]
        prose = [text for text in article.strings if not text.find_parent(["pre", "code"])]
        assert [text for text in prose if re.search(r"\\[a-zA-Z(]", text)] == []
