"""Keeps the one Java process alive, and speaks the protocol of org.baryform.cli.Server to it."""

import atexit
import io
import json
import os
import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from . import _java

_GREETING = b"baryform is ready\n"
# Java's own logs must stay off the output, which carries the answers.
_QUIET = ["-Xlog:disable", "-XX:+DisplayVMOutputToStderr"]


class Answer(NamedTuple):
    status: int
    output: bytes
    notes: list[Any]
    refusals: list[Any]
    facts: dict[str, Any]
    log: str


class _Process:
    """Its pipes have no buffers, so a forked child can close them without sending anything."""

    def __init__(self) -> None:
        command = _java.command("Server", *_QUIET)
        self.log = tempfile.TemporaryFile(buffering=0)
        try:
            self.java = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                bufsize=0,
                env=_java.environment(),
                # Ctrl-C goes to Python alone, which decides.
                start_new_session=True,
            )
        except OSError as problem:
            self.log.close()
            raise RuntimeError(f"Java cannot be started: {problem}") from None
        assert self.java.stdin is not None and self.java.stdout is not None
        self.requests, self.answers = self.java.stdin, self.java.stdout
        self.noise = b""
        self.ready = False
        self.dismissed = False

    def _read(self, count: int) -> bytes:
        parts = []
        while count > 0:
            parts.append(self.answers.read(min(count, 1 << 16)))
            if not parts[-1]:
                raise EOFError
            count -= len(parts[-1])
        return b"".join(parts)

    def _number(self) -> int:
        return int.from_bytes(self._read(4), "big")

    def ask(self, request: bytes) -> Answer:
        while not self.ready:
            self.noise += self._read(1)
            self.ready = self.noise.endswith(_GREETING)
        rest = memoryview(request)
        while rest:
            rest = rest[self.requests.write(rest) :]
        output = io.BytesIO()
        while (kind := self._read(1)) == b"o":
            output.write(self._read(self._number()))
        if kind != b"e":
            raise EOFError
        said = json.loads(self._read(self._number()))
        return Answer(self._number(), output.getvalue(), **said)

    def end(self) -> None:
        """Java ends when its input does, and then removes any half-written file."""
        self.requests.close()
        try:
            self.java.wait(2)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self.java.kill()
            self.java.wait()

    def last_words(self) -> str:
        self.end()
        self.log.seek(0)
        said = (self.log.read() + (b"" if self.ready else self.noise)).decode(errors="replace")
        what = "ended during the call" if self.ready else "did not start; it must be 17 or later"
        return f"Java {what} (exit status {self.java.returncode})\n{said}".strip()

    def close(self) -> None:
        for file in (self.requests, self.answers, self.log):
            file.close()


_lock = threading.Lock()
_current: _Process | None = None


def _request(arguments: Sequence[str], files: Mapping[str, bytes]) -> bytes:
    def count(number: int) -> bytes:
        if number >= 2**31 - 16:
            raise ValueError(f"an input of {number} bytes is more than Java can hold")
        return number.to_bytes(4, "big")

    parts = [count(len(arguments))]
    for block in map(str.encode, arguments):
        parts += [count(len(block)), block]
    parts.append(count(len(files)))
    for name, contents in files.items():
        parts += [count(len(name.encode())), name.encode(), count(len(contents)), contents]
    return b"".join(parts)


def run(arguments: Sequence[str], files: Mapping[str, bytes]) -> Answer:
    """Runs a command on files that are held in memory. Threads take turns."""
    global _current
    request = _request(arguments, files)
    with _lock:
        if _current is not None and _current.java.poll() is not None:
            _current.close()
            _current = None
        process = _current = _current or _Process()
        try:
            return process.ask(request)
        except BaseException as failure:
            # After half a call the two are out of step, so the next call starts a new process.
            _current = None
            try:
                if process.dismissed:
                    raise SystemExit from None
                if isinstance(failure, (EOFError, BrokenPipeError)):
                    raise RuntimeError(process.last_words()) from None
                process.end()
                raise
            finally:
                process.close()


@atexit.register
def _end() -> None:
    """It does not wait for the lock: a daemon thread in a call sees Java end, and ends quietly."""
    process = _current
    if process is not None:
        process.dismissed = True
        process.end()
        if not _lock.locked():
            process.close()


def _disown() -> None:
    """A forked child leaves the process to its parent, and starts its own if it needs one."""
    global _current, _lock
    if _current is not None:
        _current.java.returncode = 0
        _current.close()
    _current, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
