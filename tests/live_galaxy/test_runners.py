"""Jobs that Galaxy hands to Pulsar or Slurm."""

import pytest

from local_galaxy.planemo import run_tests
from local_galaxy.site import PULSAR_USER, SLURM_USER
from local_galaxy.slurm import can_run_slurm, slurm
from local_galaxy.suite import CHECKOUT, wrapper


def jobs_of(result):
    steps = result["invocation_details"]["steps"].values()
    return [job["id"] for step in steps for job in step["jobs"]]


def runners(galaxy, jobs):
    listed = galaxy.make_get_request(f"{galaxy.url}/jobs?view=admin_job_list&limit=5000").json()
    return {job["job_runner_name"] for job in listed if job["id"] in jobs}


def assert_ran_on_pulsar(site, galaxy, jobs):
    """Pulsar shares no files with Galaxy, so a job may read only what is in Pulsar's folder."""
    assert runners(galaxy, jobs) == {"pulsar"}
    for job in jobs:
        command = galaxy.jobs.show_job(job)["command_line"]
        assert command.count(f"{site.folder}/pulsar/") == command.count(str(CHECKOUT)) > 0


def test_a_workflow_runs_on_pulsar(site, galaxy, built):
    [result] = run_tests(site, built("tpp-nsaf-matrix"), PULSAR_USER)
    assert_ran_on_pulsar(site, galaxy, jobs_of(result))


def test_data_tables_lead_to_pulsars_own_copies(site, galaxy):
    count = wrapper("protally_count")
    assert count.expanded().xpath("tests/test[1]//param[@name='source']/@value") == ["server"] * 2
    assert_ran_on_pulsar(site, galaxy, [run_tests(site, count, PULSAR_USER)[0]["job"]["id"]])


@pytest.mark.skipif(not can_run_slurm(), reason="no Slurm that would listen on loopback only")
def test_a_workflow_runs_on_slurm(site, galaxy, built):
    with slurm(site):
        [result] = run_tests(site, built("two-conditions"), SLURM_USER)
    assert runners(galaxy, jobs_of(result)) == {"slurm"}
