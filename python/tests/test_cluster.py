"""Real Dask clusters on loopback. Tests hold a worker at a chosen part, so that no kill depends on timing."""

import contextlib
import json
import os
import signal
import socket
import subprocess
import sys
import time

import distributed
import psutil
import pytest

import knotprob
import knotprob.cluster
from knotprob.cluster import _command, _worker

# Of `unknots 12`: an ordinary part of 12 crossings, and one of 4, which is handed out later.
EARLY_PART, LATE_PART = 21, 4
# Seconds until a test that hangs gives up.
PATIENCE = 120

# Scripts that a worker loads as it starts. This one logs each part, and stops while a file `hold-PART` exists.
HOLDING = """
import os, pathlib, time
from knotprob.cluster import _worker

def held(command, crossings, number, compute=_worker.compute_part, folder=pathlib.Path({folder!r})):
    with open(folder / f"began-{{os.getpid()}}", "a") as log:
        log.write(f"{{number}}\\n")
    while (folder / f"hold-{{number}}").exists():
        time.sleep(0.02)
    return compute(command, crossings, number)

if _worker.compute_part.__name__ != "held":  # Dask loads a script several times.
    _worker.compute_part = held
"""
OTHER_VERSION = "import knotprob; knotprob.__version__ = '0.0.1'"
CLAIMING = """
from distributed import versions
versions.get_package_info = lambda names, real=versions.get_package_info: real(names) | dict(PACKAGE="0.1")
"""
NO_KNOTPROB = "import sys; sys.modules['knotprob'] = None"


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return value


def parts_in(work):
    return {path.name: path.read_bytes() for path in work.glob("*.part")}


class Process(subprocess.Popen):
    """A Python module that runs in a process group of its own, and writes to files."""

    def __init__(self, stem, arguments, **settings):
        self.files = stem.with_suffix(".out"), stem.with_suffix(".err")
        environment = os.environ | {"DASK_TEMPORARY_DIRECTORY": str(stem.parent)} | settings
        with self.files[0].open("w") as out, self.files[1].open("w") as err:
            line = [sys.executable, "-m", *map(str, arguments)]
            super().__init__(line, stdout=out, stderr=err, env=environment, start_new_session=True)

    def messages(self):
        return self.files[1].read_text()

    def finish(self):
        return self.wait(timeout=PATIENCE), self.files[0].read_text()

    def destroy(self):
        if self.returncode is None:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self.pid, signal.SIGKILL)
            self.wait()


class Site:
    """Starts processes, and kills those that are left."""

    def __init__(self, folder):
        self.folder, self.work, self.processes = folder, folder / "parts", []

    def start(self, *arguments, **settings):
        self.processes.append(Process(self.folder / str(len(self.processes)), arguments, **settings))
        return self.processes[-1]

    def scheduler(self):
        """Its address. It retries a part once."""
        file = self.folder / "scheduler.json"
        options = ["--no-dashboard", "--port", 0, "--scheduler-file", file]
        self.start("knotprob.cluster", "scheduler", *options, DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES="1")
        wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        return json.loads(file.read_text())["address"]

    def worker(self, address, script=HOLDING, threads=1):
        file = self.folder / f"preload{len(self.processes)}.py"
        file.write_text(script.format(folder=str(self.folder)))
        return self.start(
            "knotprob.cluster",
            "worker",
            address,
            "--no-dashboard",
            "--no-nanny",
            "--nthreads",
            threads,
            "--preload",
            file,
        )

    def driver(self, *arguments):
        return self.start("knotprob.cluster", *arguments, "--work", self.work)

    def hold(self, part):
        file = self.folder / f"hold-{part}"
        file.touch()
        return file

    def began(self, worker):
        log = self.folder / f"began-{worker.pid}"
        return [int(line) for line in log.read_text().split()] if log.exists() else []

    def close(self):
        for process in self.processes:
            process.destroy()


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with (
        contextlib.closing(Site(tmp_path_factory.mktemp("scheduler"))) as site,
        distributed.Client(site.scheduler(), timeout=PATIENCE) as client,
    ):
        yield client


@pytest.fixture
def site(tmp_path):
    with contextlib.closing(Site(tmp_path)) as site:
        yield site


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
    wait_until(lambda: LATE_PART in site.began(second) and any(site.work.glob("unknots-12-0002-*")))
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
    site.hold(0)
    first = site.worker(address)
    driver = site.driver("unknots", 1, "--scheduler", address)
    wait_until(lambda: site.began(first))
    site.worker(address, CLAIMING.replace("PACKAGE", package))
    if found:
        assert driver.finish() == (1, "")
        assert f"is refused: it has {found}, and the driver" in driver.messages()
    else:
        wait_until(lambda: "has distributed 0.1, and the driver" in driver.messages())
        (site.folder / "hold-0").unlink()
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


def test_the_local_cluster_prints_what_knotprob_prints(site, command):
    arguments = ["census", "3..9", "--format", "json", "--convention", "knotatlas", "--merge", "--top", 20]
    driver = site.driver(*arguments, "--workers", 2)
    assert driver.finish() == (0, command(*arguments).stdout)
    assert driver.messages() == ""


def listening_addresses(processes):
    sockets = [each for process in processes for each in process.net_connections()]
    return {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN}


def test_the_local_cluster_listens_on_loopback_alone():
    before = set(psutil.Process().children(recursive=True))
    with _command._client(None, 1, 1):
        processes = {psutil.Process(), *psutil.Process().children(recursive=True)} - before
        assert listening_addresses(processes) == {"127.0.0.1"}


def test_a_scheduler_and_workers_that_are_told_nothing_listen_on_loopback_alone(site):
    address = site.scheduler()
    site.start("knotprob.cluster", "worker", address, "--nthreads", 1)
    with distributed.Client(address) as client:
        client.wait_for_workers(1, timeout=PATIENCE)
    parents = [psutil.Process(process.pid) for process in site.processes]
    assert listening_addresses([*parents, *parents[1].children()]) == {"127.0.0.1"}


def test_a_worker_that_cannot_tell_where_to_listen_asks(site):
    worker = site.start("knotprob.cluster", "worker", "--scheduler-file", site.folder / "absent.json")
    assert worker.finish() == (2, "")
    assert "--host or --interface" in worker.messages()


def test_snappy_and_a_users_own_cluster_work_side_by_side(tmp_path):
    script = """
import snappy, knotprob.cluster, distributed, sys
assert sys.modules["snappy"] is snappy
def volume():
    return round(float(sys.modules["snappy"].Link(braid_closure=[1, -2, 1, -2]).exterior().volume()), 4)
# SnapPy loads, and reads its tables, only on a main thread.
loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
with distributed.Client(n_workers=1, preload="import snappy", **loopback) as client:
    print(knotprob.cluster.census(3, client, work="parts", merge=True)["3_1m"], client.submit(volume).result())
"""
    outcome = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, timeout=PATIENCE
    )
    assert outcome.stdout == "2 2.0299\n", outcome.stderr


def test_an_unreachable_scheduler_is_named(site):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        arguments = ["unknots", 5, "--work", site.work, "--scheduler", address]
        driver = site.start("knotprob.cluster", *arguments, DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT="1s")
        assert driver.finish() == (1, "")
    (line,) = driver.messages().splitlines()
    assert line.startswith(f"knotprob-cluster: cannot reach the scheduler at '{address}'")


@pytest.fixture
def run_without_dask(monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.chdir(tmp_path)

    def run(line):
        try:
            status = _command.main(line.split())
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("unknots 19 --work parts", 1, "19 is past that"),
        ("census 5 --work file/parts", 1, "file/parts"),
        ("census 5 --work parts", 1, "install knotprob[cluster]"),
        ("census 5..3 --work parts", 2, "runs backwards"),
        ("census five --work parts", 2, "not 'five'"),
        ("census 5", 2, "--work"),
        ("census 5 --work parts --workers 0", 2, "from 1 to 4096"),
        ("census 5 --work parts --workers 2 --scheduler 127.0.0.1:0", 2, "not allowed with"),
    ],
)
def test_bad_requests_fail_before_a_cluster_starts(run_without_dask, tmp_path, line, status, message):
    (tmp_path / "file").touch()
    ended, output, errors = run_without_dask(line)
    assert (ended, output) == (status, "")
    assert message in errors.splitlines()[-1]


def test_a_complete_directory_needs_no_cluster(run_without_dask, command, tmp_path):
    alone = command("unknots", 8, "--format", "csv", "--work", tmp_path / "parts")
    assert run_without_dask("unknots 8 --format csv --work parts") == (0, alone.stdout, "")


def test_a_worker_reuses_a_run_and_then_lets_it_go():
    idle = _worker._IdleRuns()
    idle.seconds_kept = PATIENCE
    run = idle.take("unknots", 5)
    idle.give_back("unknots", 5, run)
    assert idle.take("unknots", 6) is not run
    assert idle.take("unknots", 5) is run
    assert idle.take("unknots", 5) is not run
    idle.seconds_kept = 0
    idle.give_back("unknots", 5, run)
    wait_until(lambda: not idle._runs)
