import runpy
import site
import sys
from types import SimpleNamespace

import pytest

from support import ROOT


@pytest.mark.parametrize(
    ("files", "dependencies"),
    [
        ([], ["passagemath-standard", "cysignals"]),
        (["sage/all.py", "passagemath_standard-10.8.dist-info/METADATA"], ["passagemath-standard", "cysignals"]),
        (["sage/all.py"], []),
    ],
)
def test_passagemath_is_not_installed_over_another_sage(files, dependencies, tmp_path, monkeypatch):
    for name in files:
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).touch()
    settings = {}
    monkeypatch.setitem(sys.modules, "setuptools", SimpleNamespace(setup=settings.update))
    monkeypatch.setattr(site, "getsitepackages", lambda: [str(tmp_path)])
    monkeypatch.setattr(site, "getusersitepackages", lambda: str(tmp_path / "user"))
    runpy.run_path(str(ROOT / "setup.py"))
    assert settings["install_requires"] == dependencies
