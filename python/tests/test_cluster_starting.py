"""How a cluster starts: where it listens, beside SnapPy, and when it should not start at all."""

import socket
import subprocess
import sys

import distributed
import psutil
import pytest
from waiting import PATIENCE

from knotprob.cluster import _command


@pytest.mark.parametrize("links", [[], ["--links", "--components", 2]])
def test_the_local_cluster_prints_what_knotprob_prints(site, command, links):
    arguments = ["census", "3..9", "--format", "json", "--convention", "knotatlas", "--merge", "--top", 20, *links]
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


@pytest.mark.long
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
        ("unknots 22 --work parts", 1, "22 is past that"),
        ("census 5 --work file/parts", 1, "file/parts"),
        ("census 5 --work parts", 1, "install knotprob[cluster]"),
        ("census 5..3 --work parts", 2, "runs backwards"),
        ("census five --work parts", 2, "not 'five'"),
        ("census 5", 2, "--work"),
        ("census 5 --work parts --components 2", 2, "needs --links"),
        ("census 12 --work parts --links", 1, "through 11 crossings"),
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
