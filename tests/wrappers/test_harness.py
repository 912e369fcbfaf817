"""The ways in which planemo reports success without having tested."""

from local_galaxy.planemo import find_problems

PASSED = {"status": "success"}


def test_a_run_in_which_every_test_passed_has_no_problems():
    assert find_problems([PASSED, PASSED], expected=2) == []


def test_fewer_tests_than_the_file_holds_is_a_problem():
    assert find_problems([PASSED], expected=2) == ["1 tests ran, and the file holds 2"]


def test_no_test_at_all_is_a_problem():
    assert find_problems([], expected=0) == ["0 tests ran, and the file holds 0"]


def test_a_skipped_test_is_a_problem():
    assert find_problems([{"status": "skip"}], expected=1) == ["test 1: skip"]


def test_a_wrong_expectation_is_shown():
    failed = {"status": "failure", "test_index": 1, "output_problems": ["Expected 7, found 6"]}
    assert find_problems([PASSED, failed], expected=2) == ["test 2: failure\n  Expected 7, found 6"]
