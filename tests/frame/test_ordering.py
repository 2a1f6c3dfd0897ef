import numpy as np
import pytest
from scipy.sparse import coo_array, csgraph

from pipeline.frame.ordering import reverse_cuthill_mckee


@pytest.mark.parametrize("links", [0, 30, 200])
def test_the_numbering_is_that_of_scipy(links):
    ends = np.random.default_rng(links).integers(0, 60, (links, 2), np.int32)
    ends = ends[ends[:, 0] != ends[:, 1]]
    graph = coo_array((np.ones(len(ends)), tuple(ends.T)), shape=(60, 60))
    assert (
        reverse_cuthill_mckee(60, ends).tolist()
        == csgraph.reverse_cuthill_mckee((graph + graph.T).tocsr(), True).tolist()
    )
