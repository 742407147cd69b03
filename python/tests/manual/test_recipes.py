"""The `sh` blocks of the docs, made smaller or dry. test_slurm.py has the two recipes for Slurm."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import sys

import pytest
from pages import PAGES, ROOT, blocks, recipe

# What pip would install as scripts.
PROGRAMS = {
    "knotprob-report": "-m knotprob._report",
    "knotprob-cluster": "-m knotprob.cluster",
    "pip": "-m pip --disable-pip-version-check",
}


@pytest.fixture
def run(tmp_path):
    """Gives a script's output, and ends what it left running."""
    (tmp_path / "bin").mkdir()
    for name, arguments in PROGRAMS.items():
        (tmp_path / "bin" / name).write_text(f'#!/bin/sh\nexec "{sys.executable}" {arguments} "$@"\n')
        (tmp_path / "bin" / name).chmod(0o755)
    environment = os.environ | {
        "PATH": f"{tmp_path}/bin:{os.environ['PATH']}",
        "DASK_TEMPORARY_DIRECTORY": str(tmp_path),
    }

    def run(script, folder=tmp_path):
        with (tmp_path / "printed").open("w") as out:
            shell = subprocess.Popen(["bash", "-ec", script], cwd=folder, env=environment, stdout=out, process_group=0)
        try:
            assert shell.wait(timeout=900) == 0, script
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(shell.pid, signal.SIGKILL)
        return (tmp_path / "printed").read_text()

    return run


def test_these_are_all_the_recipes():
    counts = {page.name: len(blocks(page, "(?:sh|python|latex)")) for page in PAGES}
    assert {name: count for name, count in counts.items() if count} == {
        "counting.md": 1,
        "installing.md": 4,
        "long-runs.md": 4,
        "proteins.md": 2,
        "results.md": 1,
        "simulations.md": 3,
        "tutorial.ipynb": 1,
    }


def test_the_reports(run, tmp_path):
    (tmp_path / "docs/images").mkdir(parents=True)
    run(recipe("counting.md", "knotatlas", {"report 10": "report 5"}) + recipe("results.md", "cp ", {"19": "4"}))
    assert sorted(os.listdir(tmp_path / "docs/images")) == ["bounds.svg", "ranks.svg"]


@pytest.mark.skipif("KNOTPROB_REFERENCE" not in os.environ, reason="KNOTPROB_REFERENCE is not set")
def test_the_protein(run, tmp_path):
    shutil.copytree(os.environ["KNOTPROB_REFERENCE"] + "/proteins", tmp_path / "structures")
    shutil.copy(tmp_path / "structures/1j85.cif.gz", tmp_path)
    printed = run(recipe("proteins.md", "--map", {}) + recipe("proteins.md", "--keep-going", {}))
    assert "spread,3_1,0.925," in printed and " 75   122 " in printed
    assert (tmp_path / "1j85.svg").read_text() == (ROOT / "docs/images/map.svg").read_text()
    assert (tmp_path / "knots.csv").read_text().count("\n") == 7


def test_the_dask_clusters(run):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    smaller = {"3..20": "3..12", "census 14": "census 10", "head:8786": f"127.0.0.1:{port}"}
    printed = run(recipe("long-runs.md", "--port", {"8786": port}) + recipe("long-runs.md", "head", smaller))
    assert all(count in printed for count in ("5334608397674", "324532817181", "135702456"))


@pytest.mark.skipif(not shutil.which("apt-get"), reason="there is no apt")
def test_apt_has_the_packages(run):
    assert "Reading package lists" in run(recipe("installing.md", "apt-get", {"sudo apt-get": "apt-get --simulate"}))


@pytest.mark.skipif(not shutil.which("micromamba"), reason="there is no micromamba")
def test_conda_forge_has_the_packages(run, tmp_path):
    changes = {"conda env": "micromamba env", "&& conda activate knotprob": f"--dry-run --root-prefix {tmp_path}/conda"}
    assert "cgal-cpp" in run(recipe("installing.md", "conda env", changes), ROOT)


def test_pip_finds_the_package_and_its_extras(run):
    changes = {"pip install": "pip install --dry-run --ignore-installed", "/path/to/knotprob": str(ROOT)}
    plans = [
        line for line in run(recipe("installing.md", "pip", changes), ROOT).splitlines() if "Would install" in line
    ]
    assert len(plans) == 2 and all(f" {name}-" in plans[0] for name in ("knotprob", "matplotlib", "pandas", "sympy"))


def test_cmake_installs_the_program(run, tmp_path):
    # With the depth and the flags of the tests' build, ccache has every object.
    changes = {" build ": " build/recipe ", "release": "release -B build/recipe -DCMAKE_COMPILE_WARNING_AS_ERROR=ON"}
    run(recipe("installing.md", "cmake --preset", changes | {"~/.local": f"{tmp_path}/local"}), ROOT)
    assert run("local/bin/knotprob identify trefoil") == "3_1\n"
