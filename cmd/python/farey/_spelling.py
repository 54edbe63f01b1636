"""Writes Python's values as the text that the program reads."""

from __future__ import annotations

import numbers
import operator
import os
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from pathlib import Path
from typing import Any, SupportsIndex

from farey import _algebra

MATRIX_DEPTH = 2

# These flags are given once for each item of a list. Any other has its items joined.
REPEATED_FLAGS = {"select", "label", "move-label", "text", "arrow", "object", "style", "set"}


def source(value: object) -> bytes:
    """Return an input as the program takes it on its standard input."""
    if isinstance(value, os.PathLike):
        return Path(value).read_bytes()
    return text(value).encode()


def text(value: object) -> str:
    """Return the text of a vector or a matrix. Text stays as it is."""
    if isinstance(value, str):
        return value
    written = entry(value, depth=0)
    if written.startswith("[[") and "],[" in written:
        return written
    if written.startswith("[[") and written.endswith("]]"):  # one row; SymPy prints a periodic fraction so
        written = written[1:-1]
    return written.removeprefix("[").removesuffix("]")  # in brackets, [1,(2)] could be a periodic fraction


def vector(value: object) -> str:
    """Return a vector in brackets. It may be a matrix of one row or one column."""
    return "[" + text(value).replace("[", "").replace("]", "") + "]"


def entry(value: object, depth: int) -> str:
    """Return a number, or a list of entries in brackets."""
    if type(value) is int:
        return _algebra.integer(value)
    if isinstance(value, str):
        return f"({value})" if set(value) & set(",;:| \t\n") else value  # so that it stays one entry
    items = entries(value)
    if items is None:
        return number(value)
    if depth == MATRIX_DEPTH:
        raise ValueError("the input has lists nested more than twice; give a vector, or a matrix by its rows")
    return "[" + ",".join(entry(item, depth + 1) for item in items) + "]"


def entries(value: Any) -> list[object] | None:
    """Return the entries of a vector, or the rows of a matrix. Return None for what has no fixed order."""
    if _algebra.is_from(value, "sage") and hasattr(value, "parent"):  # some of its numbers can be iterated, too
        return list(value) if hasattr(value, "nrows") or hasattr(value, "dot_product") else None
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers, and SymPy's matrices
        value = value.tolist()
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes, bytearray, Set, Mapping)):
        return list(value)
    return None


def number(value: object) -> str:
    if _algebra.is_from(value, "sympy"):
        return _algebra.from_sympy(value)
    if _algebra.is_from(value, "sage"):
        return _algebra.from_sage(value)
    if isinstance(value, SupportsIndex):
        return _algebra.integer(operator.index(value))
    if isinstance(value, numbers.Rational):
        return _algebra.quotient(value.numerator, value.denominator)
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, numbers.Real):
        raise _algebra.rounded(value)
    raise ValueError(f"cannot read a {type(value).__name__}; give a list of exact numbers such as [5, 7, 8], or text")


def flags(keywords: Mapping[str, object]) -> list[str]:
    """Return the command line's flags for keyword arguments."""
    arguments: list[str] = []
    for keyword, value in keywords.items():
        name = keyword.rstrip("_").replace("_", "-")
        if name in ("h", "help", "version"):
            raise ValueError(f"{keyword} is no setting; run farey --{name} in a shell")
        arguments += (f"--{name}={word}" for word in flag_values(name, value))
    return arguments


def flag_values(name: str, value: object) -> list[str]:
    if value is None:
        return []
    if name == "center":
        return [text(value)]
    if isinstance(value, Mapping):
        sign = ":" if name == "style" else "="
        return [f"{key}{sign}{flag_value(item)}" for key, item in value.items()]
    items = entries(value)
    if items is None:
        return [flag_value(value)]
    if name in REPEATED_FLAGS:
        return [flag_value(item) for item in items]
    return [flag_value(items, separator=":" if name == "range" else ",")]


def flag_value(value: object, separator: str = ",") -> str:
    """Unlike an input, a setting may be a float."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return value
    items = entries(value)
    if items is not None:
        return separator.join(flag_value(item) for item in items)
    if isinstance(value, numbers.Integral):
        return _algebra.integer(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    return str(value)
