"""The baseline for figures: bare pictures in matplotlib, with no labels and no exact order.

Usage: mpl_figure.py polyhedron VECTOR | turn VECTOR | tessellation DEPTH | partition DEPTH, then the file.
"""
import sys

import matplotlib

matplotlib.use("agg")
import numpy
from matplotlib import animation, collections, pyplot
from mpl_toolkits.mplot3d import art3d


def generations(count: int) -> list[numpy.ndarray]:
    """Returns the cells of each depth, as arrays indexed by cell, vertex and coordinate."""
    moves = numpy.array([numpy.identity(3)] * 3)
    moves[range(3), range(3)] = 1
    found = [numpy.identity(3).reshape(1, 3, 3)]
    while len(found) <= count:
        found.append(numpy.concatenate([move @ found[-1] for move in moves]))
    return found[1:]


def chain(rest: numpy.ndarray) -> numpy.ndarray:
    """Returns the triangles of a vector's polyhedron."""
    basis = numpy.identity(3)
    triangles = []
    while numpy.count_nonzero(rest) > 1:
        alive = numpy.flatnonzero(rest)
        mast = alive[rest[alive].argmin()]
        corners = numpy.vstack([basis[alive], basis[alive].sum(0)])
        triangles += [numpy.delete(corners, k, 0) for k in range(4)] if len(alive) == 3 else [corners]
        rest[alive[alive != mast]] -= rest[mast]
        basis[mast] = corners[-1]
    return numpy.array(triangles)


def main(picture: str, argument: str, path: str) -> None:
    page = pyplot.figure(figsize=(8, 8), dpi=125)
    if picture == "partition":
        cells = generations(int(argument))[-1]
        y, z = (cells[..., k] / cells.sum(-1) for k in (1, 2))
        plot = page.add_subplot(aspect=1)
        flat = numpy.stack([y + z / 2, z * 0.866], -1)
        plot.add_collection(collections.PolyCollection(flat, facecolors="none", edgecolors="black", linewidths=0.2))
    else:
        if picture in ("polyhedron", "turn"):
            triangles = chain(numpy.array(argument.split(","), int))
        else:
            triangles = numpy.concatenate(generations(int(argument)))
        plot = page.add_subplot(projection="3d")
        plot.add_collection3d(art3d.Poly3DCollection(triangles, alpha=0.4, edgecolors="black", linewidths=0.4))
        plot.auto_scale_xyz(triangles[..., 0], triangles[..., 1], triangles[..., 2])
    plot.axis("off")
    if picture == "turn":  # as many frames as farey's, and about as many pixels
        film = animation.FuncAnimation(page, lambda frame: plot.view_init(azim=4 * frame), frames=90)
        film.save(path, writer=animation.PillowWriter(fps=17), dpi=90)
    else:
        page.savefig(path)


main(*sys.argv[1:])
