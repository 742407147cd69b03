"""SnapPy, without its handler of SIGINT, which ignores the Ctrl-C that other tests simulate."""

import importlib
import signal

handler = signal.getsignal(signal.SIGINT)
snappy = importlib.import_module("snappy")
signal.signal(signal.SIGINT, handler)
