"""Real Dask clusters on loopback. Tests hold a worker at a chosen part, so that no kill depends on timing."""

import contextlib
import signal

import distributed
import pytest
from cluster_site import Site, part_number
from waiting import PATIENCE, wait_until

import knotprob
import knotprob.cluster
from knotprob.cluster import _worker

# Of `unknots 12`: a part of 11 crossings, which is handed out after those of 12, and one of 4, which comes later still.
EARLY_PART, LATE_PART = map(part_number, (11, 4))

# Scripts that a worker loads as it starts.
OTHER_VERSION = "import knotprob; knotprob.__version__ = '0.0.1'"
CLAIMING = """
from distributed import versions
versions.get_package_info = lambda names, real=versions.get_package_info: real(names) | dict(PACKAGE="0.1")
"""
NO_KNOTPROB = "import sys; sys.modules['knotprob'] = None"


def parts_in(work):
    return {path.name: path.read_bytes() for path in work.glob("*.part")}


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with (
        contextlib.closing(Site(tmp_path_factory.mktemp("scheduler"))) as site,
        distributed.Client(site.scheduler(), timeout=PATIENCE) as client,
    ):
        yield client


@pytest.fixture
def address(client):
    """Of the scheduler, once it has forgotten the last test's workers."""
    wait_until(lambda: not client.nthreads())
    return client.scheduler.address


def test_a_run_survives_a_killed_worker_and_then_a_killed_driver(site, address, command, tmp_path):
    alone = command("unknots", "3..12", "--work", tmp_path / "alone", check=True)
    all_parts = parts_in(tmp_path / "alone")
    early, late = site.hold(EARLY_PART), site.hold(LATE_PART)

    first = site.worker(address)
    driver = site.driver("unknots", "3..12", "--scheduler", address)
    wait_until(lambda: EARLY_PART in site.began(first) and parts_in(site.work))
    first.destroy()
    early.unlink()

    second = site.worker(address)
    wait_until(lambda: LATE_PART in site.began(second) and any(site.work.glob("unknots-11-*")))
    assert EARLY_PART in site.began(second)
    driver.destroy()
    assert driver.returncode == -signal.SIGKILL
    saved = parts_in(site.work)
    assert 0 < len(saved) < len(all_parts)

    # A new worker's log shows just what the new driver asks for.
    second.destroy()
    late.unlink()
    driver = site.driver("unknots", "3..12", "--scheduler", address)
    wait_until(lambda: "waiting for one to join" in driver.messages())
    third = site.worker(address)
    assert driver.finish() == (0, alone.stdout)
    assert len(site.began(third)) == len(all_parts) - len(saved)
    assert parts_in(site.work) == all_parts


def test_python_gets_the_plain_functions_values(site, address, client):
    site.worker(address, threads=2)
    client.wait_for_workers(1, timeout=PATIENCE)
    reports = []
    census = knotprob.cluster.census(9, client, work=site.work, convention="knotatlas")
    assert census == knotprob.census(9, convention="knotatlas")
    links = knotprob.cluster.census(8, client, work=site.work, links=True, components=2)
    assert links == knotprob.census(8, links=True, components=2)
    unknots = knotprob.cluster.unknots(11, client, work=site.work, progress=lambda *report: reports.append(report))
    assert unknots == knotprob.unknots(11)
    parts = len(list(site.work.glob("unknots-*")))
    assert ("computing parts", parts, parts) in reports

    next(site.work.glob("unknots-11-*")).write_text("cut short")
    with pytest.warns(knotprob.KnotprobWarning, match="is damaged"):
        assert knotprob.cluster.unknots(11, client, work=site.work) == unknots


@pytest.mark.parametrize(("script", "found"), [(OTHER_VERSION, "knotprob 0.0.1"), (NO_KNOTPROB, "no knotprob")])
def test_a_late_worker_without_our_version_is_refused(site, address, client, script, found):
    def start_worker_once_awaited(stage, done, total):
        if stage == "waiting for workers" and not site.processes:
            site.worker(address, script)

    with pytest.warns(knotprob.KnotprobWarning, match="no workers"), pytest.raises(knotprob.Error) as caught:
        knotprob.cluster.unknots(5, client, work=site.work, progress=start_worker_once_awaited)
    (worker,) = client.nthreads()
    assert f"the worker {worker} is refused: it has {found}" in str(caught.value)
    assert f"the driver has knotprob {knotprob.__version__}" in str(caught.value)
    assert not parts_in(site.work)


@pytest.mark.parametrize(
    ("package", "found"), [("knotprob", "knotprob 0.1"), ("python", "Python 0.1"), ("distributed", "")]
)
def test_a_late_worker_is_checked_though_it_gets_no_part(site, address, package, found):
    held = site.hold(part_number(1))
    first = site.worker(address)
    driver = site.driver("unknots", 1, "--scheduler", address)
    wait_until(lambda: site.began(first))
    site.worker(address, CLAIMING.replace("PACKAGE", package))
    if found:
        assert driver.finish() == (1, "")
        assert f"is refused: it has {found}, and the driver" in driver.messages()
    else:
        wait_until(lambda: "has distributed 0.1, and the driver" in driver.messages())
        held.unlink()
        assert driver.finish()[0] == 0


def test_a_part_whose_workers_keep_dying_ends_the_run(site, address):
    site.hold(LATE_PART)
    driver = site.driver("unknots", 8, "--scheduler", address)
    for _ in range(2):
        worker = site.worker(address)
        wait_until(lambda worker=worker: LATE_PART in site.began(worker) and parts_in(site.work))
        worker.destroy()
    assert driver.finish() == (1, "")
    assert "the workers of one part keep dying" in driver.messages().splitlines()[-1]
    assert parts_in(site.work)


def test_a_lost_scheduler_ends_the_run(site):
    driver = site.driver("unknots", 5, "--scheduler", site.scheduler())
    wait_until(lambda: "waiting" in driver.messages())
    site.processes[0].destroy()
    assert driver.finish() == (1, "")
    assert driver.messages().splitlines()[1:] == [
        f"knotprob-cluster: the scheduler was lost, or cancelled the run; the finished parts are kept in '{site.work}'"
    ]


def test_a_worker_reuses_a_run_and_then_lets_it_go():
    idle = _worker._IdleRuns()
    idle.seconds_kept = PATIENCE
    run = idle.take(("unknots", 5))
    idle.give_back(("unknots", 5), run)
    assert idle.take(("unknots", 6)) is not run
    assert idle.take(("unknots", 5)) is run
    assert idle.take(("unknots", 5)) is not run
    idle.seconds_kept = 0
    idle.give_back(("unknots", 5), run)
    wait_until(lambda: not idle._runs)


def test_growths_on_workers_give_what_one_process_does(site, address, client, command):
    site.worker(address)
    client.wait_for_workers(1, timeout=PATIENCE)
    options = {"knot": ["0_1", "3_1m"], "exact": 10, "precision": 0.05, "convention": "knotatlas"}
    ours = knotprob.cluster.estimate_range(15, 18, client, work=site.work, **options)
    assert ours == knotprob.estimate_range(15, 18, seed=0, **options)
    assert ours[0].growths > 3 * 16

    timed = knotprob.cluster.estimate(20, client, knot="0_1", exact=10, time=0, work=site.work)
    assert 8 <= timed.growths <= 32
    words = ["estimate", "15..18", "--knot", "0_1", "--exact", "10", "--seed", "3", "--format", "json"]
    status, printed = site.driver(*words, "--scheduler", address).finish()
    assert (status, printed) == (0, command(*words, "--work", site.work, check=True).stdout)


def test_polygons_on_workers_give_what_one_process_does(site, address, client, command):
    site.worker(address)
    client.wait_for_workers(1, timeout=PATIENCE)
    options = {"model": "confined", "radius": 1.2, "knot": "0_1", "precision": 0.03}
    ours = knotprob.cluster.estimate_range(20, 21, client, work=site.work, **options)
    assert ours == knotprob.estimate_range(20, 21, seed=0, **options)

    timed = knotprob.cluster.estimate(500, client, model="gaussian", time=0, work=site.work)
    assert 0 < timed.samples < 100
    words = ["estimate", "300", "--model", "equilateral", "--samples", "200", "--summands", "--unnamed"]
    status, printed = site.driver(*words, "--scheduler", address).finish()
    assert (status, printed) == (0, command(*words, "--seed", 0, check=True).stdout)
