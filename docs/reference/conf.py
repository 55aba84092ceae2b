"""Sphinx settings. The reference is the docstrings."""

import sage_krull

project = "sage_krull"
version = release = sage_krull.__version__
html_show_copyright = False
extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax"]
exclude_patterns = ["_build"]
default_role = "math"  # as in Sage's docstrings
highlight_language = "text"
autodoc_typehints = "none"
mathjax3_config = {"tex": {"macros": {"ZZ": r"\mathbf{Z}"}}}
