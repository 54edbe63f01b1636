"""The program's reports, as dictionaries."""

from __future__ import annotations

import json
import re
import subprocess
from collections.abc import Generator, Iterable
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import Any

from farey import _program, _spelling

# The keys depend on the input and the flags. They are those of farey info --json.
Answer = dict[str, Any]

# What stands under these keys is text or a formula, even if it looks like a number.
TEXT_KEYS = {"input", "name", "value", "vector"}
# What stands under these is rounded, even if it looks like an integer.
ROUNDED_KEYS = {"error"}

NUMBER = re.compile(r"(-?\d+)(?:/(\d+)|((?:\.\d+)?(?:e[-+]?\d+)?))")


def info(input: object, /, **flags: object) -> Answer:
    """Return the continued fraction of an input and its invariants, or the sail of a cone.

    Exact numbers are int or Fraction. Any other number is a Decimal or a float.

        >>> info([5, 7, 8], with_="yards")["yards"][2]["convergent"]
        [1, 2, 2]
    """
    output, notes = _program.run(["info", "--json", *_spelling.flags(flags)], _spelling.source(input))
    for note in notes:
        _program.warn(note)
    return decode(output)


def each(inputs: Iterable[object], /, **flags: object) -> Generator[Answer, None, None]:
    """Yield what info returns for each input, with its text as "input" and its place from 1 as "line".

    One process answers all. An input is taken only when its answer is asked for, so there may be
    infinitely many. With several algorithms, each input has one answer for each of them.
    """
    if isinstance(inputs, (str, bytes)):
        raise ValueError('each needs several inputs, as in each(["5,7,8", "6,14,15"]); for one, use info')
    return answers(inputs, _spelling.flags(flags))


def answers(inputs: Iterable[object], flags: list[str]) -> Generator[Answer, None, None]:
    algorithms = [name for flag in flags if flag.startswith("--algorithm=") for name in re.split("[, ]+", flag)]
    # The inputs go as a table with named columns, so that none is taken for a title or a comment.
    arguments = ["info", "--json", "--each=-", "--columns=input", *flags]
    with _program.running(arguments, stderr=subprocess.STDOUT) as process:
        send(process, "line,input\n")
        for place, value in enumerate(inputs, start=1):
            try:
                text = _spelling.text(value)
                cell = re.sub("\r\n?|\n", "\u2028", text).replace('"', '""')  # that line break ends no row
                send(process, f'{place},"{cell}"\n')
                found = [receive(process) for _ in range(max(len(algorithms), 1))]
            except ValueError as error:
                if process.returncode is not None:  # the flags are at fault
                    raise
                raise ValueError(f"input {place}: {error}") from None
            for answer in found:
                del answer["columns"]
                answer.update(line=place, input=text)
                yield answer


def send(process: subprocess.Popen[bytes], text: str) -> None:
    assert process.stdin is not None
    with suppress(OSError):  # the program has ended, and its output says why
        process.stdin.write(text.encode())
        process.stdin.flush()


def receive(process: subprocess.Popen[bytes]) -> Answer:
    assert process.stdout is not None
    others = []
    for data in process.stdout:
        if data.startswith(b"{"):
            return decode(data)
        line = data.decode(errors="replace").rstrip()
        refusal = re.fullmatch(_program.MESSAGE + r"line \d+: (.*)", line)
        if refusal:
            raise ValueError(refusal[1])
        if line.startswith(_program.NOTE):
            _program.warn(line.removeprefix(_program.NOTE))
        else:
            others.append(line)
    raise _program.failure(process.wait(), others)


def decode(data: bytes) -> Answer:
    answer: Answer = json.loads(data, object_hook=with_numbers)
    return answer


def with_numbers(members: Answer) -> Answer:
    """Replace the strings in which JSON holds numbers."""
    for key, value in members.items():
        if isinstance(value, (str, list)) and key not in TEXT_KEYS:
            members[key] = numbers_in(value, is_rounded=key in ROUNDED_KEYS)
    return members


def numbers_in(value: object, is_rounded: bool) -> object:
    if isinstance(value, list):
        return [numbers_in(item, is_rounded) for item in value]
    match = NUMBER.fullmatch(value) if isinstance(value, str) else None
    if match is None:
        return value
    numerator, denominator, decimals = match.groups()
    if denominator:
        return Fraction(integer(numerator), integer(denominator))
    if decimals or is_rounded:
        return Decimal(match[0])
    return integer(numerator)


def integer(digits: str) -> int:
    """Read any number of digits. Python can be set to refuse more than 640 at once."""
    if len(digits) <= 640:
        return int(digits)
    if digits.startswith("-"):
        return -integer(digits[1:])
    half = len(digits) // 2
    shift: int = 10**half
    return integer(digits[:-half]) * shift + integer(digits[-half:])
