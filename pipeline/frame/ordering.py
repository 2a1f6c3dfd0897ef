"""The order in which nodes are numbered, which sets the width of the band."""

import numpy as np

from pipeline.frame.structure import Frame, Ints


def reverse_cuthill_mckee(count: int, links: Ints) -> Ints:
    """Breadth first from a least connected node, backwards. scipy's gives the same, but is slow to load and to call."""
    neighbours: list[set[int]] = [set() for _ in range(count)]
    for start, end in links.tolist():
        neighbours[start].add(end)
        neighbours[end].add(start)
    degrees, order, seen = [len(each) for each in neighbours], list[int](), set[int]()
    for seed in np.argsort(np.array(degrees, np.int32)).tolist():
        reached = [] if seed in seen else [seed]
        seen.add(seed)
        for node in reached:
            reached += (fresh := sorted(sorted(neighbours[node] - seen), key=degrees.__getitem__))
            seen.update(fresh)
        order += reached
    return np.array(order[::-1], np.intp)


def node_order(frame: Frame) -> Ints:
    """The numbering with the narrowest band."""
    sweeps = [np.lexsort(np.roll(frame.points.round(6).T, turn, axis=0)) for turn in range(3)]
    if frame.diaphragms:  # a diaphragm couples its whole floor, so the floors go one after another
        return np.asarray(sweeps[0])
    orders = [reverse_cuthill_mckee(len(frame.nodes), frame.ends), *sweeps]
    return min(orders, key=lambda order: np.abs(np.diff(np.argsort(order)[frame.ends])).max(initial=0))
