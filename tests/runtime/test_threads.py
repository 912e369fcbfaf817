import threading
from itertools import count

import pytest

from protally.runtime.threads import in_threads


def test_results_keep_their_order_when_a_later_one_is_ready_first():
    second_done = threading.Event()

    def work(item):
        if item == 0:
            assert second_done.wait(30)
        second_done.set()
        return item * item

    assert list(in_threads(work, range(6), 2)) == [0, 1, 4, 9, 16, 25]


def test_only_a_few_items_are_taken_ahead_and_the_threads_end():
    items, before = count(), threading.active_count()
    results = in_threads(str, items, 2)
    assert next(results) == "0"
    results.close()
    assert next(items) == 3
    assert threading.active_count() == before


@pytest.mark.parametrize("threads", [1, 3])
def test_a_failure_comes_in_its_turn(threads):
    results = in_threads(int, ["1", "x", "y"], threads)
    assert next(results) == 1
    with pytest.raises(ValueError, match="'x'"):
        next(results)
