"""Farey polyhedra and multidimensional continued fractions.

    >>> farey.info([5, 7, 8])["meester"]
    '[1;1:2 |_2 1]'
    >>> farey.figure([5, 7, 8], view="projection").save("figure.pdf")

The package carries the farey program and runs it. An input is a vector or a matrix of exact numbers,
a cone, any text that the program reads, or the Path of a scene or a figure. Keyword arguments are the
program's flags, which `farey --help` lists: type_size=9 is --type-size 9, and with_="period" is --with period.

Bad input raises ValueError, and the program's notes are warnings of the class Note.
"""

from farey._answers import Answer, each, info
from farey._cones import cone, eigencone
from farey._pictures import Figure, Interactive, Mesh, figure, mesh
from farey._program import Note

__all__ = ["Answer", "Figure", "Interactive", "Mesh", "Note", "cone", "each", "eigencone", "figure", "info", "mesh"]
