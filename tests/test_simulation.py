from simulation.__main__ import write_all


def files_in(folder):
    return {path.relative_to(folder): path for path in folder.rglob("*") if path.is_file()}


def test_the_generators_reproduce_the_test_data(tmp_path, test_data):
    write_all(tmp_path)
    made, kept = files_in(tmp_path), files_in(test_data)
    assert sorted(made) == sorted(kept)
    assert [name for name in made if made[name].read_bytes() != kept[name].read_bytes()] == []


def test_the_test_data_stay_small(test_data):
    assert max(path.stat().st_size for path in files_in(test_data).values()) < 1_000_000
