"""A parser with the manners of `knotprob`, for the programs written in Python."""

import argparse
import difflib
import sys
from collections.abc import Iterable, Sequence
from typing import Any, NoReturn


def _suggestion(typed: str, words: Iterable[str]) -> str:
    bare = {word.lstrip("-"): word for word in words}
    letters = typed.lstrip("-").lower()
    nearest = [word for word in bare if letters and word.startswith(letters)]
    nearest = nearest or difflib.get_close_matches(letters, bare, n=1, cutoff=0.7)
    return f"; did you mean {' or '.join(repr(bare[word]) for word in nearest)}?" if nearest else ""


class Parser(argparse.ArgumentParser):
    """It names a mistyped command or option before anything that seems to be missing because of it."""

    def __init__(self, prog: str, **settings: Any) -> None:
        super().__init__(prog, formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False, **settings)
        self.commands: Sequence[str] = ()

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}{' See' if message.endswith('?') else '; see'} '{self.prog} --help'\n")

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        args = list(sys.argv[1:] if args is None else args)
        if not {"-h", "--help"} & set(args):
            self._check_spelling(args[:1] if self.commands else args)
        return super().parse_known_args(args, namespace)

    def _check_spelling(self, words: Sequence[str]) -> None:
        options = [name for action in self._actions for name in action.option_strings if name.startswith("--")]
        for word in words:
            name = word.partition("=")[0]
            if word == "--":
                return
            if name.startswith("--") and name not in options and " " not in name:
                self.error(f"there is no option '{name}'{_suggestion(name, options)}")
            if self.commands and not word.startswith("-") and word not in self.commands:
                self.error(f"there is no command '{word}'{_suggestion(word, self.commands)}")
