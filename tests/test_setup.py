"""Which dependencies setup.py declares, in a real interpreter whose packages are made up."""

import json
import os
import subprocess
import venv

import pytest

from support import ROOT

BUILD = """
import json, runpy, sys, types
setup = lambda **settings: print(json.dumps(settings["install_requires"]))
sys.modules["setuptools"] = types.SimpleNamespace(setup=setup, __version__=sys.argv[2])
runpy.run_path(sys.argv[1])
"""
PIP = {"PIP_BUILD_TRACKER": "tracker"}


def installed(name):
    return {f"{name}-1.dist-info/METADATA": f"Name: {name}\nVersion: 1\n"}


def environment_with(home, files):
    venv.create(home, symlinks=True)
    (site,) = home.glob("lib/*/site-packages")
    for name, text in files.items():
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_text(text)


def build(home, files, variables, setuptools="80.1"):
    environment_with(home, files)
    command = [home / "bin/python", "-c", BUILD, ROOT / "setup.py", setuptools]
    environment = {"PATH": os.environ["PATH"], **variables}
    return subprocess.run(command, env=environment, cwd=home, capture_output=True, text=True)


@pytest.mark.parametrize("files", [{}, {"sage/all.py": "", **installed("passagemath_standard")}])
def test_pip_brings_passagemath_and_flint(files, tmp_path):
    done = build(tmp_path, files | installed("pip"), PIP)
    assert json.loads(done.stdout) == ["passagemath-standard", "cysignals", "python-flint>=0.8,<0.9"]


@pytest.mark.parametrize(
    ("files", "variables"),
    [
        pytest.param({"sage/all.py": "", **installed("pip")}, PIP, id="another Sage"),
        pytest.param(installed("sagemath") | installed("pip"), PIP, id="editable, by an import hook"),
        pytest.param({"s.pth": "src", "src/sage/all.py": "", **installed("pip")}, PIP, id="editable, by a path"),
        pytest.param(installed("sagemath") | installed("passagemath_conf") | installed("pip"), PIP, id="mixed"),
        pytest.param(installed("pip"), PIP | {"SAGE_ROOT": "sage"}, id="sage -pip"),
        pytest.param({}, {}, id="uv"),
        pytest.param(installed("pip"), {}, id="build"),
        pytest.param({}, PIP, id="pip with a fresh interpreter"),
    ],
)
def test_passagemath_is_never_put_where_another_sage_may_be(files, variables, tmp_path):
    assert json.loads(build(tmp_path, files, variables).stdout) == []


def build_in_a_venv_of(maker, home, files):
    """The dependencies, for a build in a venv that names another Python as its maker, or none."""
    environment_with(home, files)
    settings = home / "pyvenv.cfg"
    lines = [line for line in settings.read_text().splitlines() if not line.startswith("command")]
    settings.write_text("\n".join([*lines, *([f"command = {maker}/bin/python -m venv {home}"] if maker else []), ""]))
    command = [home / "bin/python", "-c", BUILD, ROOT / "setup.py", "80.1"]
    return json.loads(subprocess.check_output(command, env={"PATH": os.environ["PATH"], **PIP}, cwd=home))


def test_venv_isolation_looks_at_the_environment_of_pip(tmp_path):
    empty, with_sage, isolated = tmp_path / "an empty one", tmp_path / "with sage", tmp_path / "pip-build-env-x"
    environment_with(empty, installed("pip"))
    environment_with(with_sage, {"sage/all.py": "", **installed("pip")})
    assert "passagemath-standard" in build_in_a_venv_of(empty, isolated, {})
    for maker in (with_sage, tmp_path / "gone", None):
        assert build_in_a_venv_of(maker, isolated, {}) == []
    # The maker of a user's own venv says nothing about what is in it.
    assert build_in_a_venv_of(empty, tmp_path / "own", {"sage/all.py": ""}) == []


def test_an_old_setuptools_fails_clearly(tmp_path):
    done = build(tmp_path, {}, {}, setuptools="59.6.0")
    assert done.returncode and "setuptools 77 or later" in done.stderr and not done.stdout
