"""The one setting that pyproject.toml cannot hold: depend on passagemath unless another Sage is installed."""

import site
from pathlib import Path

from setuptools import setup


def has_another_sage() -> bool:
    """Whether this interpreter has a Sage, which installing passagemath over it would wreck.

    It looks at files and imports nothing. pip's build isolation hides the site directories from
    ``sys.path``, but ``site`` still names them.
    """
    directories = [Path(name) for name in (*site.getsitepackages(), site.getusersitepackages())]
    return any((path / "sage" / "all.py").exists() and not any(path.glob("passagemath*")) for path in directories)


setup(install_requires=[] if has_another_sage() else ["passagemath-standard", "cysignals"])
