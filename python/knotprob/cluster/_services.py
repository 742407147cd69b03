"""`knotprob-cluster scheduler` and `worker`: Dask's programs, made to start beside SnapPy and to listen narrowly."""

import importlib
from collections.abc import Sequence
from typing import Any

LOOPBACK = "127.0.0.1"
SERVICES = {"scheduler": "Start a Dask scheduler", "worker": "Start Dask workers"}
_EXAMPLES = {"scheduler": "--interface ib0 --port 8786", "worker": "tcp://head:8786 --nworkers 16 --nthreads 1"}
_HOSTS = {"scheduler": LOOPBACK, "worker": "the address from which the scheduler is reached"}


def _address_towards(scheduler: str | None) -> str:
    from click import UsageError
    from distributed.comm.addressing import get_address_host
    from distributed.utils import get_ip

    if scheduler is None:
        raise UsageError("give the scheduler's address, or say where to listen with --host or --interface")
    try:
        return str(get_ip(get_address_host(scheduler)))
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot find the way to the scheduler at '{scheduler}': {error}") from error


def run_service(program: str, service: str, words: Sequence[str]) -> None:
    """Left alone, Dask opens each port on every interface, even where its log names one."""
    command = importlib.import_module(f"distributed.cli.dask_{service}").main
    start = command.callback

    def start_narrowly(**options: Any) -> Any:
        if not any(options.get(name) for name in ("host", "interface", "listen_address")):
            options["host"] = LOOPBACK if service == "scheduler" else _address_towards(options["scheduler"])
        return start(**options)

    command.callback = start_narrowly
    command.help = (
        f"{SERVICES[service]}, as `dask {service}` does. But --host defaults to {_HOSTS[service]}, "
        f"and --dashboard-address to {LOOPBACK}:0."
    )
    command.epilog = f"\b\nexample:\n  {program} {service} {_EXAMPLES[service]}"
    command.main(list(words), prog_name=f"{program} {service}", default_map={"dashboard_address": f"{LOOPBACK}:0"})
