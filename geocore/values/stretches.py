"""The unbroken stretches of a row of readings."""

import numpy as np
from numpy.typing import NDArray


def stretches(inside: NDArray[np.bool_]) -> NDArray[np.intp]:
    """A row for each: its first index, and that after its last.

    >>> stretches(np.array([True, True, False, True])).tolist()
    [[0, 2], [3, 4]]
    """
    return np.flatnonzero(np.diff(inside, prepend=False, append=False)).reshape(-1, 2)
