"""Runs the farey program, and turns its messages into exceptions and warnings."""

from __future__ import annotations

import os
import subprocess
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress

PACKAGE = os.path.dirname(os.path.abspath(__file__))
PROGRAM = os.path.join(PACKAGE, "bin", "farey.exe" if sys.platform == "win32" else "farey")

# How the program begins a line on its standard error. Other lines there tell of progress.
MESSAGE = "farey: "
NOTE = "farey: note: "

BAD_INPUT = 2  # an exit status


class Note(UserWarning):
    """A remark of the program on a result, such as what a figure leaves out."""


@contextmanager
def running(arguments: list[str], stderr: int) -> Iterator[subprocess.Popen[bytes]]:
    """Start the program, and end it when the block is left, also by an interrupt."""
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW
    pipe = subprocess.PIPE
    process = subprocess.Popen([PROGRAM, *arguments], stdin=pipe, stdout=pipe, stderr=stderr, creationflags=flags)
    try:
        yield process
    finally:
        end(process)


def end(process: subprocess.Popen[bytes]) -> None:
    process.terminate()  # unlike kill, it lets the program remove a half-written file
    try:
        process.wait(timeout=2)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    for stream in (process.stdin, process.stdout, process.stderr):
        if stream is not None:
            with suppress(OSError):  # it may hold input that nobody will read
                stream.close()


def run(arguments: list[str], source: bytes) -> tuple[bytes, list[str]]:
    """Return what a command prints for an input, and its notes."""
    with running([*arguments, "-"], stderr=subprocess.PIPE) as process:
        output, messages = process.communicate(source)
    lines = messages.decode(errors="replace").splitlines()
    if process.returncode != 0:
        raise failure(process.returncode, lines)
    return output, [line.removeprefix(NOTE) for line in lines if line.startswith(NOTE)]


def failure(status: int, lines: list[str]) -> Exception:
    """Return the exception for a program that has ended with a status and with some last lines."""
    for i, line in enumerate(lines):
        if line.startswith(MESSAGE) and not line.startswith(NOTE):
            message = "\n".join(lines[i:]).removeprefix(MESSAGE)
            return ValueError(message) if status == BAD_INPUT else OSError(message)
    return RuntimeError("\n".join([f"farey ended with the status {status}", *lines]))


def warn(note: str) -> None:
    """Warn of a note, at the line of the caller's own code."""
    level = 1
    frame = sys._getframe()
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(note, Note, stacklevel=level)
