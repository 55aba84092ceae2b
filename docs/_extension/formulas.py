"""Turn every formula into MathML when the site is built, so that a browser needs no script and no network."""

import html
import re

from docutils import nodes
from docutils.utils.math.latex2mathml import tex2mathml
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

# What Sage writes, and what docutils reads instead.
SPELLINGS = {
    r"\newcommand{\Bold}[1]{\mathbf{#1}}": "",
    r"\Bold": r"\mathbf",
    r"\ZZ": r"\mathbf{Z}",
    r"\QQ": r"\mathbf{Q}",
    r"\hline": "",
    r"\begin{array}{ll}": r"\begin{matrix}",
    r"\end{array}": r"\end{matrix}",
    r"\displaystyle": "",
}
IN_HTML = re.compile(r"\\\((.+?)\\\)|(?<=<html>)\$(.+?)\$(?=</html>)", re.DOTALL)  # as in the outputs of notebooks


def mathml(tex: str, as_block: bool = False) -> str:
    for theirs, ours in SPELLINGS.items():
        tex = tex.replace(theirs, ours)
    tex = re.sub(r"\\\\\s*(?=\\end)", "", tex)  # else an empty row would follow
    tex = re.sub(r"\\verb\|(.*?)\|", r"\\text{\1}", tex)
    return tex2mathml(tex, as_block=as_block)


def visit(translator: HTML5Translator, node: nodes.Element) -> None:
    translator.body.append(mathml(node.astext(), isinstance(node, nodes.math_block)))
    raise nodes.SkipNode


def convert_outputs(app: Sphinx, doctree: nodes.document, name: str) -> None:
    for raw in doctree.findall(nodes.raw):
        raw[:] = [nodes.Text(IN_HTML.sub(lambda found: mathml(html.unescape(found[1] or found[2])), raw.astext()))]


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_html_math_renderer("mathml", (visit, None), (visit, None))
    app.connect("doctree-resolved", convert_outputs)
    return {"parallel_read_safe": True}
