"""Rules that Galaxy loads to decide where a job runs."""
