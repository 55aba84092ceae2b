"""
The one setting that pyproject.toml cannot hold: whether to depend on passagemath.

Installing passagemath over another Sage wrecks that Sage. So the dependency is declared only if this
build can see the environment that it is for, and finds no other Sage there.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import setuptools

PASSAGEMATH = ["passagemath-standard", "cysignals", "python-flint>=0.8,<0.9"]

# This runs in a new process, since pip's build isolation hides the environment's packages from this one.
# It finds an editable Sage too, and imports none.
SURVEY = """
from importlib.metadata import distributions
from importlib.util import find_spec

names = [(found.metadata["Name"] or "").lower().replace("_", "-") for found in distributions()]
is_passagemath = any(name.startswith("passagemath-") for name in names)
has_other = any(name in ("sagemath", "sagemath-standard") for name in names) or (
    not is_passagemath and find_spec("sage") is not None
)
print("pip" in names and not has_other)
"""


def pips_interpreter() -> str | None:
    """The Python that pip installs into. It runs the build too, unless pip has made a venv for that."""
    home = Path(sys.prefix)
    if not home.name.startswith("pip-build-env-"):
        return sys.executable
    # With --use-feature=venv-isolation. From Python 3.11 on, a venv records the interpreter that has made it.
    settings = (home / "pyvenv.cfg").read_text(encoding="utf-8")
    maker = re.search(r"^command = (.+?) -m venv ", settings, re.MULTILINE)
    return maker[1] if maker and os.path.isfile(maker[1]) else None


def may_bring_passagemath() -> bool:
    # uv and build use a fresh interpreter, which shows nothing.
    if "PIP_BUILD_TRACKER" not in os.environ or {"SAGE_ROOT", "SAGE_LOCAL"} & os.environ.keys():
        return False
    if (python := pips_interpreter()) is None:
        return False
    survey = subprocess.run([python, "-E", "-c", SURVEY], capture_output=True, text=True)
    return survey.stdout.strip() == "True"


if int(setuptools.__version__.split(".")[0]) < 77:  # it would reject pyproject.toml, or build a package UNKNOWN
    sys.exit(
        f"sage_krull needs setuptools 77 or later to build, not {setuptools.__version__}; "
        "upgrade pip and setuptools, and leave out --no-build-isolation"
    )
setuptools.setup(install_requires=PASSAGEMATH if may_bring_passagemath() else [])
