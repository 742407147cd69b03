"""The packages that only some functions need."""

import importlib
import importlib.util
from typing import Any

from ._core import Error


def _advice(package: str, extra: str) -> str:
    return f"this needs the package {package}: install knotprob[{extra}]"


def require_extra(package: str, extra: str) -> None:
    """For a program, before it starts its work."""
    if importlib.util.find_spec(package) is None:
        raise Error(_advice(package, extra))


def import_extra(module: str, extra: str) -> Any:
    package = module.partition(".")[0]
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] != package:
            raise
        raise ModuleNotFoundError(_advice(package, extra), name=package) from None
