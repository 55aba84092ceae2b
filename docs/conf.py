"""Settings of the site. Its source is the whole repository, so build it with ``sphinx -c docs . docs/_build``."""

import sys
from pathlib import Path

import sage_krull

sys.path.insert(0, str(Path(__file__).parent / "_extension"))

project = "sage_krull"
version = release = sage_krull.__version__
extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.viewcode",
    "sphinx_copybutton",
    "formulas",
    "repository_pages",
    "sage_blocks",
]

root_doc = "README"
include_patterns = ["README.md", "CHANGES.md", "docs/*.md", "docs/reference/*.rst", "notebooks/*"]
exclude_patterns = [".*", "**/.*", "docs/_build", "docs/index.md"]  # the last is appended to the README

myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
nb_execution_mode = "off"  # the tests run the notebooks, and compare the stored outputs
nb_mime_priority_overrides = [("html", "text/latex", 1)]  # Sage's HTML of a formula is a whole document

default_role = "math"  # as in Sage's docstrings
autodoc_typehints = "none"
autodoc_member_order = "bysource"
toc_object_entries_show_parents = "hide"
highlight_language = "text"
copybutton_prompt_text = r"sage: |\.\.\.\.: "
copybutton_prompt_is_regexp = True

html_math_renderer = "mathml"
html_theme = "furo"
html_title = f"sage_krull {release}"
html_show_copyright = False
html_static_path = ["_static"]
html_css_files = ["site.css"]
html_sourcelink_suffix = ""  # so the source of a notebook opens in Jupyter
