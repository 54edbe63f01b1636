"""Figures, meshes, a notebook and the command."""

import os
import re
import subprocess
import sysconfig
import tempfile
import unittest
import warnings
from base64 import b64decode
from pathlib import Path
from unittest import mock

import nbformat
from ipykernel import kernelspec
from nbconvert import HTMLExporter
from nbconvert.preprocessors import ExecutePreprocessor

import farey

COMMAND = os.path.join(sysconfig.get_path("scripts"), "farey")


def command(*arguments: str) -> bytes:
    return subprocess.run([COMMAND, *arguments], stdout=subprocess.PIPE, check=True, timeout=60).stdout


class Files(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_a_figure_is_that_of_the_command(self) -> None:
        path = self.folder / "a figure.pdf"
        figure = farey.figure(
            [5, 7, 8],
            view=["polyhedron", "projection"],
            type_size=9,
            camera=(-60, 30.5),
            perspective=True,
            label={"A1": "$c$"},
            text=["B1=x, y"],
        )
        figure.save(path, width="14cm")
        flags = "--view polyhedron,projection --type-size 9 --camera -60,30.5 --perspective --label A1=$c$ --width 14cm"
        expected = command("figure", "5,7,8", *flags.split(), "--text", "B1=x, y", "--format=pdf", "-o", "-")
        self.assertTrue(path.read_bytes() == expected)
        self.assertEqual(farey.info(path)["pennant"], [5, 7, 8])

    def test_a_mesh_is_that_of_the_command(self) -> None:
        farey.mesh([16, 39, 42]).save(self.folder / "a.glb")
        self.assertTrue((self.folder / "a.glb").read_bytes() == command("mesh", "16,39,42", "--format=glb", "-o", "-"))

    def test_a_cone_has_a_figure_and_a_mesh(self) -> None:
        cone = farey.eigencone("x^3+x^2-2x-1")
        self.assertEqual(repr(farey.figure(cone)), "<Klein sail of eigencone(x^3+x^2-2x-1)>")
        with self.assertWarnsRegex(farey.Note, "open sheet"):
            farey.mesh(cone).save(self.folder / "sail.obj")
        self.assertIn("\nf ", (self.folder / "sail.obj").read_text())

    def test_a_note_is_one_warning_at_the_callers_line(self) -> None:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            farey.figure([5, 7, 8], label={"A1": r"$\nosuch$"}).save(self.folder / "a.pdf")
        self.assertEqual([(w.category, w.filename) for w in caught], [(farey.Note, __file__)])
        self.assertIn("nosuch", str(caught[0].message))

    def test_a_failure_leaves_no_file(self) -> None:
        figure = farey.figure()
        with self.assertRaisesRegex(ValueError, "pdf"):
            figure.save(self.folder / "a.doc")
        with self.assertRaisesRegex((OSError, ValueError), "missing"):
            figure.save(self.folder / "missing" / "a.pdf")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_notebook_shows_figures_also_in_its_export(self) -> None:
        notebook = nbformat.v4.new_notebook()
        notebook.cells = [
            nbformat.v4.new_code_cell(source)
            for source in [
                "import farey, sympy\nf = farey.figure([1, sympy.sqrt(2), 10], view='projection')\nf",
                "f.interactive()",
            ]
        ]
        kernelspec.install(prefix=str(self.folder), kernel_name="installed")  # with this Python
        with mock.patch.dict(os.environ, JUPYTER_PATH=str(self.folder / "share" / "jupyter"), PATH=""):  # and no Go
            ExecutePreprocessor(kernel_name="installed", timeout=120).preprocess(notebook)
        still, turning = (cell.outputs[-1].data for cell in notebook.cells)
        self.assertIn("<svg", still["image/svg+xml"])
        self.assertGreater(len(turning["text/html"]), 1e6, "the page does not carry the engine")
        page, _ = HTMLExporter().from_notebook_node(notebook)
        images = [b64decode(data) for data in re.findall(r'"data:image/svg\+xml;base64,([^"]+)"', page)]
        self.assertTrue(farey.figure("1,sqrt(2),10", view="projection").svg.encode() in images)
        self.assertTrue("srcdoc=" in page)
