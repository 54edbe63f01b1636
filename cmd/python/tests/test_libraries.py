"""The numbers of NumPy, SymPy and Sage. Run this file with sage -python to try Sage's."""

import importlib.util
import random
import unittest
import warnings
from decimal import Decimal
from typing import Any

import numpy
import sympy

import farey

MATRIX = [[1, 1, 5], [1, 2, 7], [1, 2, 8]]


class LibraryTest(unittest.TestCase):
    def assert_read_as(self, number: object, digits: str) -> None:
        """Check a positive number against its library's own 60 digits."""
        p, q = farey.info([number, 1], elements=40)["convergent"]
        self.assertLess(abs(Decimal(p) / q / Decimal(digits) - 1), 1e-15, number)


class NumPy(unittest.TestCase):
    def test_integers_and_arrays(self) -> None:
        for vector in [numpy.array([5, 7, 8]), list(numpy.array([5, 7, 8], dtype="uint8")), numpy.array(MATRIX)]:
            self.assertEqual(farey.info(vector)["pennant"], [5, 7, 8])

    def test_floats_are_refused(self) -> None:
        for vector in [numpy.array([5.0, 7, 8]), [numpy.float32(0.5), 1]]:
            with self.assertRaisesRegex(ValueError, "is a float"):
                farey.info(vector)


class SymPy(LibraryTest):
    def test_vectors_and_matrices(self) -> None:
        for vector in [sympy.Matrix([5, 7, 8]), sympy.Matrix([[5, 7, 8]]), sympy.Matrix(MATRIX)]:
            with warnings.catch_warnings():
                warnings.simplefilter("error")  # no other reading is in question
                self.assertEqual(farey.info(vector)["pennant"], [5, 7, 8])
        self.assertEqual(farey.info([sympy.Rational(1, 2), sympy.Integer(3)])["pennant"], [1, 6])

    def test_numbers_without_a_formula_go_as_roots(self) -> None:
        x = sympy.Symbol("t")
        quintic, cubic = sympy.CRootOf(x**5 - 4 * x + 2, 1), sympy.CRootOf(x**3 - 7 * x + 7, 2)
        for number in [quintic, 2 + cubic, sympy.TribonacciConstant]:
            self.assert_read_as(number, str(sympy.N(number, 60)))

    def test_random_formulas(self) -> None:
        draw = random.Random(2)
        leaves = [sympy.pi, sympy.E, sympy.GoldenRatio, sympy.sqrt(2), sympy.cbrt(3), sympy.cos(sympy.pi / 7)]

        def formula(depth: int) -> Any:
            if depth == 0:
                return draw.choice(leaves) * sympy.Rational(draw.randint(1, 9), draw.randint(1, 9))
            a, b = formula(depth - 1), formula(depth - 1)
            return draw.choice([a + b, abs(a - b) + 1, a * b, a / b, sympy.sqrt(a), a**-2, sympy.log(1 + a), a**b])

        for _ in range(15):
            number = formula(2)
            if not number.is_Rational:
                self.assert_read_as(number, str(sympy.N(number, 60)))

    def test_what_is_no_exact_real_number_is_refused(self) -> None:
        for number, cause in [
            (sympy.sqrt(2) + 0.5, "is a float"),
            (sympy.Symbol("x"), "not a number"),
            (sympy.I, "must be real"),
            (sympy.zeta(3), "cannot read"),
        ]:
            with self.subTest(number), self.assertRaisesRegex(ValueError, cause):
                farey.info([1, number])

    def test_cones(self) -> None:
        t = sympy.Symbol("t")
        for polynomial in [t**3 + t**2 - 2 * t - 1, sympy.Poly(t**3 + t**2 - 2 * t - 1)]:
            self.assertEqual(farey.eigencone(polynomial), "eigencone(x^3+x^2-2x-1)")
        plane = farey.cone(sympy.Matrix([1, 0]), [1, sympy.sqrt(2)])
        self.assertEqual(farey.info(plane), farey.info("cone((1,0),(1,sqrt(2)))"))


@unittest.skipUnless(importlib.util.find_spec("sage"), "it needs Sage")
class Sage(LibraryTest):
    def evaluate(self, text: str) -> Any:
        import sage.all

        return sage.all.sage_eval(text, locals={"x": sage.all.polygen(sage.all.QQ)})

    def test_vectors_and_matrices(self) -> None:
        for text in ["[5,7,8]", "vector([5,7,8])", "vector(QQ,[1,7/5,8/5])", f"matrix({MATRIX})", "matrix([5,7,8]).T"]:
            self.assertEqual(farey.info(self.evaluate(text))["pennant"], [5, 7, 8], text)

    def test_numbers(self) -> None:
        for text in [
            "sqrt(2)+pi",
            "golden_ratio",
            "2^(1/3)*e",
            "AA(2).sqrt()+AA(3).sqrt()",
            "QQbar(5)^(1/3)",
            "QuadraticField(7).gen()+1",
            "NumberField(x^3-3*x+1,'a',embedding=0.35).gen()^2",
        ]:
            number = self.evaluate(text)
            self.assert_read_as(number, str(number.n(digits=60)))

    def test_what_is_no_exact_real_number_is_refused(self) -> None:
        for text, cause in [
            ("0.5", "is a float"),
            ("RDF(2)", "is a float"),
            ("NumberField(x^3-2,'a').gen()", "real embedding"),
            ("QQbar(I)", "not a real number"),
            ("GF(7)(3)", "not a real number"),
        ]:
            with self.subTest(text), self.assertRaisesRegex(ValueError, cause):
                farey.info([1, self.evaluate(text)])

    def test_flags_and_cones(self) -> None:
        self.assertEqual(len(farey.info("[(1)]", elements=self.evaluate("7"))["elements"]), 7)
        for text in ["x^3-3*x+1", "SR(x)^3-3*SR(x)+1"]:
            self.assertEqual(farey.eigencone(self.evaluate(text)), "eigencone(x^3-3x+1)")
        self.assertEqual(farey.eigencone(self.evaluate("matrix([[2,1],[1,1]])")), "eigencone([[2,1],[1,1]])")


if __name__ == "__main__":
    unittest.main()
