"""The version that every pickle carries. Raise it when a state changes, and go on reading the earlier ones."""

from typing import Any

from . import _core

VERSION = 6


def check_version(version: int) -> None:
    if version not in range(1, VERSION + 1):
        raise _core.Error(f"this pickle is of version {version}, which needs a later knotprob")


class Versioned:
    """For a dataclass, whose state is its fields.

    A state with no version is of the first. The fields that an earlier state lacks take their defaults.
    """

    def __getstate__(self) -> dict[str, Any]:
        return {"_version": VERSION, **vars(self)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        fields = dict(state)
        check_version(fields.pop("_version", 1))
        vars(self).update(fields)
