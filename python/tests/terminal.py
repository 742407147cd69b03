import contextlib
import os
import pty
import re
import select
import signal
import subprocess

from waiting import PATIENCE


class Terminal:
    """Runs a line of the shell, with all three streams on one terminal."""

    def __init__(self, line, folder=None):
        self.near, far = pty.openpty()
        settings = {"cwd": folder, "env": os.environ | {"TERM": "xterm"}, "start_new_session": True}
        self.process = subprocess.Popen(line, shell=True, stdin=far, stdout=far, stderr=far, **settings)
        os.close(far)
        self.received = ""

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        with contextlib.suppress(OSError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        os.close(self.near)

    def read(self):
        assert select.select([self.near], [], [], PATIENCE)[0], self.received
        try:
            text = os.read(self.near, 1 << 16).decode()
        except OSError:
            return ""
        self.received += text
        return text

    def wait_for(self, pattern):
        while not re.search(pattern, self.received):
            assert self.read(), self.received[-500:]

    def screen(self):
        """The lines that are left when the command has ended."""
        while self.read():
            pass
        return [line.rpartition("\r")[2].replace("\x1b[K", "") for line in self.received.split("\r\n")]
