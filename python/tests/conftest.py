import contextlib
import subprocess

import pytest

# Once Spherogram has found the fragment of SageMath that comes with plantri, Regina would take it for the whole.
import regina  # noqa: F401
from cluster_site import Site

# This must come before Dask, since SnapPy is installed.
import knotprob.cluster  # noqa: F401


@pytest.fixture(scope="session")
def command():
    """Runs the `knotprob` on the PATH."""

    def run(*arguments, **options):
        return subprocess.run(["knotprob", *map(str, arguments)], capture_output=True, text=True, **options)

    return run


@pytest.fixture
def site(tmp_path):
    with contextlib.closing(Site(tmp_path)) as site:
        yield site


@pytest.fixture(scope="session")
def one_growth():
    """Every report has the same estimates for large diagrams and for polygons, which take seconds."""
    from knotprob._report import data

    compute, known = data.compute_large, {}

    def once(last, *options):
        if last not in known:
            known[last] = compute(last, *options)
        return known[last]

    models = data.compute_models(200, "knotinfo", 0, None)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(data, "compute_models", lambda *_options: models)
        patch.setattr(data, "compute_large", once)
        yield
