"""info and each."""

import itertools
import math
import os
import random
import signal
import sys
import unittest
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import farey


class Info(unittest.TestCase):
    def test_exact_numbers_come_back_exact(self) -> None:
        answer = farey.info([Fraction(2, 3), Fraction(4, 3), 2])
        self.assertEqual(answer["pennant"], [1, 2, 3])
        self.assertEqual(answer["gcd"], Fraction(2, 3))
        self.assertIs(type(answer["simplices"]), int)

    def test_rounded_numbers_do_not_pass_for_exact(self) -> None:
        self.assertEqual(farey.info("10^9*pi,2*10^9*pi")["factor"], Decimal("3.141592654e9"))
        self.assertIsInstance(farey.info("10^9*pi,2*10^9*pi")["factor"], Decimal)

    def test_formulas_stay_text(self) -> None:
        period = farey.info("1,sqrt(2)", with_="period")["period"]
        self.assertEqual(period["polynomial"], "x^2-2x-1")
        self.assertEqual(period["vector"], ["x", "x+1"])

    def test_any_vector_is_its_own_pennant(self) -> None:
        draw = random.Random(1)
        vectors = [[1, 234, 567], [1, 0, 1], [12, 345], [5, 7], [2026, 1, 2]]  # text like these can be ambiguous
        vectors += [[draw.randrange(1, 10 ** draw.randint(1, 30)) for _ in range(draw.randint(2, 6))] for _ in range(9)]
        for vector, listed in zip(vectors, farey.each(vectors)):
            gcd = math.gcd(*vector)
            self.assertEqual(farey.info(vector)["pennant"], [x // gcd for x in vector])
            self.assertEqual(listed["pennant"], [x // gcd for x in vector])

    def test_integers_may_be_longer_than_str_allows(self) -> None:
        vector = [3**20000, 5**13652, 7**11292]
        self.assertTrue(farey.info(vector)["pennant"] == vector)

    def test_a_matrix_is_given_by_its_rows(self) -> None:
        self.assertEqual(farey.info([[1, 1, 5], [1, 2, 7], [1, 2, 8]])["product"], "A1 A2 A3^2 B31")

    def test_keywords_are_flags(self) -> None:
        answer = farey.info([5, 7, 8], algorithm=["meester", "brun"], with_=["yards", "matrix"], step=None)
        self.assertEqual([one["algorithm"] for one in answer["algorithms"]], ["meester", "brun"])
        self.assertEqual(answer["algorithms"][0]["yards"][2]["convergent"], [1, 2, 2])

    def test_bad_input_names_its_cause(self) -> None:
        inputs: list[tuple[object, str]] = [
            ([1, 0.3, 2], "0.3 is a float.*Fraction"),
            ([0, 0, 0], "0"),
            ([1, -2, 3], "negative"),
            ("5,7,x", 'cannot read "x"'),
            ({5, 7, 8}, "cannot read a set"),
            ([], "empty"),
            ([[[1]]], "nested"),
            ([1, "2,3"], "2,3"),
        ]
        for value, cause in inputs:
            with self.subTest(value), self.assertRaisesRegex(ValueError, cause):
                farey.info(value)
        with self.assertRaisesRegex(ValueError, "brun"):
            farey.info([5, 7, 8], algorithm="brn")

    @unittest.skipUnless(sys.platform == "linux", "it looks for the process in /proc")
    def test_an_interrupt_ends_the_program(self) -> None:
        children = Path(f"/proc/self/task/{os.getpid()}/children")
        before = children.read_text()

        def interrupt(number: int, frame: object) -> None:
            if children.read_text() != before:
                signal.setitimer(signal.ITIMER_REAL, 0)
                raise KeyboardInterrupt

        self.addCleanup(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, interrupt))
        self.addCleanup(signal.setitimer, signal.ITIMER_REAL, 0)
        signal.setitimer(signal.ITIMER_REAL, 0.2, 0.2)
        with self.assertRaises(KeyboardInterrupt):
            farey.info("1,e,pi", algorithm="brun", elements=100_000)
        self.assertEqual(children.read_text(), before)


class Each(unittest.TestCase):
    def test_inputs_are_taken_as_answers_are_asked_for(self) -> None:
        taken = []

        def endless() -> Iterator[list[int]]:
            for n in itertools.count(1):
                taken.append(n)
                yield [1, n, n + 1]

        answers = list(itertools.islice(farey.each(endless(), algorithm="brun"), 3))
        self.assertEqual([answer["pennant"] for answer in answers], [[1, 1, 2], [1, 2, 3], [1, 3, 4]])
        self.assertEqual(taken, [1, 2, 3])

    def test_answers_are_those_of_info(self) -> None:
        inputs = ["1,e,pi", "[(1)]", [[1, 1, 5], [1, 2, 7], [1, 2, 8]], "5\n7\n8", farey.eigencone("x^3-3x+1")]
        for place, (value, answer) in enumerate(zip(inputs, farey.each(inputs)), start=1):
            self.assertEqual(answer.pop("line"), place)
            del answer["input"]
            self.assertEqual(answer, farey.info(value))

    def test_each_algorithm_has_its_answer(self) -> None:
        answers = farey.each([[5, 7, 8], [2, 3, 4]], algorithm=["brun", "selmer"])
        self.assertEqual(
            [(answer["line"], answer["algorithm"]) for answer in answers],
            [(1, "brun"), (1, "selmer"), (2, "brun"), (2, "selmer")],
        )

    def test_a_bad_input_is_named_by_its_place(self) -> None:
        for bad in ["5,7,x", "", "# note", "x,y,z", '5,"7', [0.5, 1]]:
            with self.subTest(bad), self.assertRaisesRegex(ValueError, "^input 2: "):
                list(farey.each([[5, 7, 8], bad]))
        with self.assertRaisesRegex(ValueError, "brun"):
            list(farey.each([[5, 7, 8]], algorithm="brn"))


class Cones(unittest.TestCase):
    def test_a_rational_cone(self) -> None:
        sail = farey.info(farey.cone([1, 0, 0], [0, 1, 0], [5, 7, 8]))["klein"]
        vertices = {tuple(vertex) for face in sail["faces"] for vertex in face["vertices"]}
        self.assertEqual(vertices, {(1, 0, 0), (0, 1, 0), (1, 1, 1), (5, 7, 8)})

    def test_the_simplest_periodic_sail_has_two_triangles(self) -> None:
        for operator in ["x^3+x^2-2x-1", [[0, 1, 0], [0, 0, 1], [1, 2, -1]]]:
            sail = farey.info(farey.eigencone(operator, signs="++-"))["klein"]
            self.assertEqual(sail["discriminant"], 49)
            self.assertEqual(sorted((face["area"], face["distance"]) for face in sail["faces"]), [(1, 1), (1, 2)])
