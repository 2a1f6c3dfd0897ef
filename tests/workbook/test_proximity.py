"""The sweeps that find loose joints, against looking at every pair."""

import itertools

import numpy as np

from pipeline.model.proximity import coinciding, lying_on

REACH = 0.002


def lattice(seed):
    """Points on a coarse grid, so that many share a line, each off by about the reach."""
    rng = np.random.default_rng(seed)
    return rng, rng.integers(0, 4, (90, 3)) + rng.uniform(-0.0012, 0.0012, (90, 3))


def test_no_close_pair_goes_unnoticed():
    _, points = lattice(1)
    close = {
        pair for pair in itertools.permutations(range(90), 2) if np.linalg.norm(np.subtract(*points[[*pair]])) < REACH
    }
    found = set(coinciding(points, REACH))
    named = {*itertools.chain(*found)}
    assert found and found <= close and all(named.intersection(pair) for pair in close)


def test_points_on_lines_of_any_direction():
    rng, points = lattice(2)
    lines = [(a, b) for a, b in points[rng.integers(0, 90, (300, 2))] if np.linalg.norm(b - a) > 0.5]
    expected = set()
    for index, (a, b) in enumerate(lines):
        share = (points - a) @ (b - a) / ((b - a) @ (b - a))
        near = np.linalg.norm(a + share[:, None] * (b - a) - points, axis=1) < REACH
        inside = np.minimum(share, 1 - share) * np.linalg.norm(b - a) > REACH
        expected |= {(index, point) for point in np.flatnonzero(near & inside).tolist()}
    assert set(lying_on(points, *np.swapaxes(lines, 0, 1), REACH)) == expected != set()
