"""Cones, as the text that the program reads."""

from __future__ import annotations

from farey import _algebra, _spelling


def cone(*generators: object) -> str:
    """Return the input for the Klein sail of the cone that some vectors span.

        >>> cone([1, 0, 0], [0, 1, 0], [5, 7, 8])
        'cone([1,0,0],[0,1,0],[5,7,8])'
    """
    if len(generators) not in (2, 3):
        raise ValueError("a cone needs two or three generators, as in cone([1, 0, 0], [0, 1, 0], [5, 7, 8])")
    return "cone(" + ",".join(map(_spelling.vector, generators)) + ")"


def eigencone(operator: object, /, signs: str = "") -> str:
    """Return the input for the periodic Klein sail of an integer matrix, or of a polynomial.

    The signs, one for each eigenvalue, choose another cone than "+++".

        >>> eigencone([[0, 1, 0], [0, 0, 1], [1, 2, -1]], signs="++-")
        'eigencone([[0,1,0],[0,0,1],[1,2,-1]],++-)'
    """
    if isinstance(operator, str):
        text = operator
    elif _algebra.is_polynomial(operator):
        text = _algebra.polynomial_text(operator)
    else:
        text = _spelling.entry(operator, depth=0)
    return f"eigencone({text},{signs})" if signs else f"eigencone({text})"
