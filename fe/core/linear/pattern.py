"""The sparsity pattern of the stiffness matrix, and the place of every element entry in it."""

import numpy as np

from vierendeel.fe.core.jit import kernel


def lower_pattern(sizes: np.ndarray, equations: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Column starts and rows of the lower triangle, and a slot for each entry of each element's lower triangle.

    `equations` lists the elements' equations one element after another; -1 is a fixed unknown. Entries of fixed
    unknowns all go to one spare slot past the end.
    """
    sizes = sizes.astype(np.int64)
    starts = np.concatenate(([0], np.cumsum(sizes)))
    first_slot = np.concatenate(([0], np.cumsum(sizes * (sizes + 1) // 2)))
    order = np.argsort(equations, kind="stable")[np.count_nonzero(equations < 0) :]
    lists = order, np.repeat(np.arange(len(sizes)), sizes), starts, first_slot, equations.astype(np.int64)
    filled, nowhere = np.zeros(count, dtype=np.int64), np.zeros(0, dtype=np.int32)
    _visit(lists, np.full(count, -1), filled, nowhere, nowhere.view(np.uint32))
    columns = np.concatenate(([0], np.cumsum(filled)))
    rows, slots = np.empty(columns[-1], dtype=np.int32), np.full(first_slot[-1], columns[-1], dtype=np.uint32)
    _visit(lists, np.full(count, -1), columns[:-1].copy(), rows, slots)
    return columns.astype(np.int32), rows, slots


@kernel
def _visit(lists: tuple, last_row: np.ndarray, filled: np.ndarray, rows: np.ndarray, slots: np.ndarray) -> None:
    """Walk the rows in order, so that each column comes out sorted. With empty `rows`, only count."""
    order, owner, starts, first_slot, equations = lists
    for entry in order:
        e, row = owner[entry], equations[entry]
        for other in range(starts[e], starts[e + 1]):
            column = equations[other]
            if 0 <= column <= row:
                if last_row[column] != row:
                    last_row[column] = row
                    filled[column] += 1
                if len(rows):
                    i, j = max(entry, other) - starts[e], min(entry, other) - starts[e]
                    rows[filled[column] - 1] = row
                    slots[first_slot[e] + i * (i + 1) // 2 + j] = filled[column] - 1
