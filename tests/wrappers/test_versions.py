"""The wrappers carry the package's version, and what is made from them is current."""

import pytest
import yaml

from local_galaxy.generated import COLUMNS_FILE, FORMS_FILE, column_macros, form_labels
from local_galaxy.suite import CHECKOUT, wrappers
from protally.version import VERSION


@pytest.mark.parametrize("wrapper", wrappers(), ids=lambda wrapper: wrapper.name)
def test_a_wrapper_has_the_package_version(wrapper):
    assert wrapper.expanded().get("version").startswith(f"{VERSION}+galaxy")


def test_the_sample_job_configuration_places_every_tool():
    sample = yaml.safe_load((CHECKOUT / "docs/job_conf.sample.yml").read_text())
    places = {tool["id"]: tool["environment"] for tool in sample["tools"]}
    assert places.keys() == {wrapper.id for wrapper in wrappers()}
    assert set(places.values()) <= sample["execution"]["environments"].keys()


def test_column_names_follow_the_table_definitions():
    assert COLUMNS_FILE.read_text() == column_macros(), "run python -m local_galaxy generate"


def test_the_labels_in_messages_follow_the_forms():
    assert FORMS_FILE.read_text() == form_labels(), "run python -m local_galaxy generate"
