"""Figures and meshes."""

from __future__ import annotations

import os
import re
import sys
from base64 import b64encode
from collections.abc import Mapping
from html import escape, unescape
from pathlib import Path

from farey import _program, _spelling


def figure(input: object = "5,7,8", /, **flags: object) -> Figure:
    """Draw an input. A notebook shows the result.

        >>> figure([5, 7, 8], view=["polyhedron", "projection"], width="14cm").save("figure.pdf")
    """
    return Figure(_Recipe("figure", input, flags))


def mesh(input: object = "5,7,8", /, **flags: object) -> Mesh:
    """Return the solid of an input. It is computed when it is saved.

        >>> mesh([16, 39, 42], print="80mm").save("solid.stl")
    """
    return Mesh(_Recipe("mesh", input, flags))


class _Recipe:
    """A command with its input and flags, which can be run for any format."""

    def __init__(self, command: str, input: object, flags: Mapping[str, object]) -> None:
        self.command = command
        self.source = _spelling.source(input)
        self.flags = {keyword: _spelling.flags({keyword: value}) for keyword, value in flags.items()}
        self.told: set[str] = set()

    def run(self, **more: object) -> bytes:
        kept = [flag for keyword, flags in self.flags.items() if keyword not in more for flag in flags]
        output, notes = _program.run([self.command, *kept, *_spelling.flags(more)], self.source)
        captions = " ".join(_texts(output.decode())) if more.get("format") == "svg" else ""
        for note in notes:  # each is told once, by a caption or else by a warning
            if note not in self.told and note not in captions:
                _program.warn(note)
            self.told.add(note)
        return output

    def save(self, path: str | os.PathLike[str], flags: Mapping[str, object]) -> None:
        self.run(output=os.path.abspath(os.path.expanduser(path)), **flags)


class Figure:
    """A picture, as `figure` returns it. The attribute svg is its text as SVG."""

    def __init__(self, recipe: _Recipe) -> None:
        self._recipe = recipe
        self.svg = recipe.run(format="svg", output="-").decode()

    def save(self, path: str | os.PathLike[str], **flags: object) -> None:
        """Write a file in the format that its extension names. Flags such as dpi=600 hold for this file only."""
        self._recipe.save(path, flags)

    def interactive(self, **flags: object) -> Interactive:
        """Return the figure as a page that turns and zooms. Outside a notebook, also open it in the browser."""
        page = Interactive(self._recipe.run(format="html", output="-", **flags).decode(), self._repr_svg_())
        if "ipykernel" not in sys.modules:
            page._open()
        return page

    def window(self) -> None:
        """Open the figure in the desktop window, and wait until that is closed."""
        _program.run(["view"], self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg[self.svg.index("<svg"):]  # nbconvert refuses the XML declaration

    def _repr_html_(self) -> str:
        """Some versions of nbconvert strip a bare SVG of its drawing, and leave an image alone."""
        address = "data:image/svg+xml;base64," + b64encode(self.svg.encode()).decode()
        return f'<img alt="{escape(_title(self.svg))}" src="{address}">'

    def __repr__(self) -> str:
        return f"<{_title(self.svg)}>"


class Interactive:
    """A figure that turns, as `Figure.interactive` returns it. The attribute html is its page."""

    def __init__(self, html: str, svg: str) -> None:
        self.html = html
        self._svg = svg

    def _open(self) -> None:
        import tempfile  # these two are slow to import, and seldom needed
        import webbrowser

        path = Path(tempfile.mkdtemp(prefix="farey-")) / "figure.html"
        path.write_text(self.html, encoding="utf-8")
        if not webbrowser.open(path.as_uri()):
            _program.warn(f"No browser was found. The page is {path}.")

    def _repr_html_(self) -> str:
        return (
            f'<iframe title="{escape(_title(self._svg))}" style="width:100%;max-width:48em;height:32em;border:0" '
            f'allow="fullscreen; clipboard-write" srcdoc="{escape(self.html)}"></iframe>'
        )

    def _repr_svg_(self) -> str:
        """A notebook that is not trusted shows this instead."""
        return self._svg

    def __repr__(self) -> str:
        return f"<{_title(self._svg)}, interactive>"


class Mesh:
    """A solid, as `mesh` returns it."""

    def __init__(self, recipe: _Recipe) -> None:
        self._recipe = recipe

    def save(self, path: str | os.PathLike[str], **flags: object) -> None:
        """Write a file in the format that its extension names. Flags hold for this file only."""
        self._recipe.save(path, flags)

    def __repr__(self) -> str:
        return '<Farey mesh; write it with save("solid.glb")>'


def _texts(svg: str) -> list[str]:
    """Return the title of a figure, and then its labels and the lines of its captions."""
    return [unescape(text) for text in re.findall(r"<title>(.*?)</title>", svg)]


def _title(svg: str) -> str:
    return _texts(svg)[0]
