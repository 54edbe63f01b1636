"""Writes exact numbers, also those of SymPy and Sage. Neither is imported until one of its numbers arrives."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Any, SupportsInt

# SymPy's classes, and the program's names for them.
CONSTANTS = {"Pi": "pi", "Exp1": "e", "GoldenRatio": "phi"}
FUNCTIONS = {"exp": "exp", "log": "log", "sin": "sin", "cos": "cos", "tan": "tan"}
RECIPROCALS = {"csc": "sin", "sec": "cos", "cot": "tan"}


class NoFormula(Exception):
    """The program has no name for some part of an expression."""


def is_from(value: object, library: str) -> bool:
    return value.__class__.__module__.partition(".")[0] == library


def integer(n: SupportsInt) -> str:
    return str(Decimal(int(n)))  # str(n) refuses more than 4,300 digits


def quotient(numerator: SupportsInt, denominator: SupportsInt) -> str:
    if int(denominator) == 1:
        return integer(numerator)
    return f"{integer(numerator)}/{integer(denominator)}"


def rounded(value: object) -> ValueError:
    """Return the error for a float."""
    return ValueError(
        f"{value} is a float, and its rounding would change the continued fraction; "
        f'give an int, a Fraction, or text such as "{value}" or "sqrt(2)"'
    )


def in_x(coefficients: Iterable[SupportsInt]) -> str:
    """Return a polynomial in x. Its integer coefficients begin with the constant."""
    terms = []
    for power, coefficient in enumerate(map(int, coefficients)):
        monomial = {0: "", 1: "x"}.get(power, f"x^{power}")
        factor = "" if monomial and abs(coefficient) == 1 else integer(abs(coefficient))
        if coefficient != 0:
            terms.append(("-" if coefficient < 0 else "+") + factor + monomial)
    return "".join(reversed(terms)).removeprefix("+")


def root(coefficients: Iterable[SupportsInt], index: int) -> str:
    """Return a real root of a polynomial, counted from 0 upwards."""
    return f"root({in_x(coefficients)},{index + 1})"


def is_polynomial(value: object) -> bool:
    """Report whether a value of SymPy or Sage is no matrix, and has a variable."""
    if is_from(value, "sympy"):
        return bool(getattr(value, "free_symbols", None)) and not hasattr(value, "tolist")
    return is_from(value, "sage") and hasattr(value, "variables") and not hasattr(value, "nrows")


def polynomial_text(p: Any) -> str:
    """Return a polynomial of SymPy or Sage, whatever its variable is called."""
    import sympy

    if is_from(p, "sage"):
        from sage.all import SR

        p = SR(p)._sympy_()
    polynomial = sympy.Poly(p)
    if not (polynomial.is_univariate and polynomial.gen.is_Symbol and polynomial.domain.is_ZZ):
        raise ValueError(f"{p} is not a polynomial in one variable with integer coefficients")
    return in_x(reversed(polynomial.all_coeffs()))


def from_sympy(x: Any) -> str:
    import sympy

    if not isinstance(x, sympy.Expr) or not x.is_number:
        raise ValueError(f"{x} is not a number")
    floats = x.atoms(sympy.Float)
    if floats:
        raise rounded(floats.pop())
    try:
        return formula(x)
    except NoFormula:
        raise ValueError(
            f"cannot read {x}; a number must be real, and be algebraic or made with exp, log, sin, cos and tan"
        ) from None


def formula(x: Any) -> str:
    """Return a SymPy number by its own formula where the program can read that, and else as a root."""
    try:
        return own_formula(x)
    except NoFormula:
        return sympy_root(x)


def own_formula(x: Any) -> str:
    kind = type(x).__name__
    if x.is_Rational:
        return quotient(x.p, x.q)
    if kind in CONSTANTS:
        return CONSTANTS[kind]
    if kind in FUNCTIONS and len(x.args) == 1 and not (kind == "log" and x.args[0].is_negative):
        return f"{FUNCTIONS[kind]}({formula(x.args[0])})"
    if kind in RECIPROCALS:
        return f"1/{RECIPROCALS[kind]}({formula(x.args[0])})"
    if x.is_Add:
        return "+".join(formula(term) for term in x.as_ordered_terms()).replace("+-", "-")
    if x.is_Mul:
        return "*".join(operand(factor) for factor in x.args)
    if x.is_Pow and (x.exp.is_Integer or x.base.is_positive):
        if x.exp * 2 == 1:
            return f"sqrt({formula(x.base)})"
        return f"{operand(x.base)}^{operand(x.exp)}"
    raise NoFormula


def operand(x: Any) -> str:
    text = formula(x)
    return text if re.fullmatch(r"\w+(\([^()]*\))?", text) else f"({text})"


@lru_cache(maxsize=64)
def sympy_root(x: Any) -> str:
    import sympy

    if x.is_real is False:
        raise NoFormula
    try:
        polynomial = sympy.minimal_polynomial(x, polys=True).clear_denoms(convert=True)[1]
    except (sympy.polys.polyerrors.BasePolynomialError, NotImplementedError):
        raise NoFormula from None
    for index, candidate in enumerate(polynomial.real_roots()):
        if polynomial.degree() == 1 or polynomial.same_root(x, candidate):
            return root(reversed(polynomial.all_coeffs()), index)
    raise NoFormula


def from_sage(x: Any) -> str:
    from sage.all import AA, QQ, SR, ZZ, parent

    ring = parent(x)
    if ring is SR:
        return from_sympy(x._sympy_())
    if hasattr(ring, "is_exact") and not ring.is_exact():
        raise rounded(x)
    if ring is ZZ or ring is QQ:
        return quotient(x.numerator(), x.denominator())
    try:
        real = AA(x)
    except (TypeError, ValueError, NotImplementedError):
        raise ValueError(
            f"{x} is not a real number; an element of a number field needs a real embedding, "
            "as in NumberField(x^3 - 2, 'a', embedding=1.26)"
        ) from None
    polynomial = real.minpoly()
    if polynomial.degree() == 1:
        return from_sage(QQ(real))
    roots = sorted(polynomial.roots(AA, multiplicities=False))
    return root((polynomial * polynomial.denominator()).list(), roots.index(real))
