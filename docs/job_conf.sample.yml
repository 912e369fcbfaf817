# Merge this into your own job configuration. admins.md explains the sizes.
runners:
  local: {load: "galaxy.jobs.runners.local:LocalJobRunner"}
  slurm: {load: "galaxy.jobs.runners.slurm:SlurmJobRunner"}
  pulsar: {load: "galaxy.jobs.runners.pulsar:PulsarRESTJobRunner"}

execution:
  default: local
  environments:
    local: {runner: local}
    protally_small:
      runner: slurm
      native_specification: "--ntasks=1 --nodes=1 --mem=2G"
    protally_study:
      runner: slurm
      native_specification: "--ntasks=4 --nodes=1 --mem=4G"
    protally_tables:
      runner: slurm
      native_specification: "--ntasks=1 --nodes=1 --mem=3G"
    protally_runs:
      runner: slurm
      native_specification: "--ntasks=2 --nodes=1 --mem=5G"
    protally_remote:
      runner: pulsar
      url: https://pulsar.example.org/
      private_token: CHANGE_ME
      default_file_action: transfer
      dependency_resolution: remote
      submit_native_specification: "--ntasks=1 --mem=2G"
      file_actions:
        paths:  # Where Pulsar has its copy of the data tables' files.
          - path: /galaxy/tool-data
            path_types: unstructured
            action: rewrite
            source_directory: /galaxy/tool-data
            destination_directory: /pulsar/tool-data

tools:
  - {id: protally_read_psms, environment: protally_small}
  - {id: protally_read_groups, environment: protally_small}
  - {id: protally_filter_psms, environment: protally_small}
  - {id: protally_filter, environment: protally_small}
  - {id: protally_select_representative, environment: protally_small}
  - {id: protally_gene_rollup, environment: protally_small}
  - {id: protally_xic_pair, environment: protally_small}
  - {id: protally_xic_extract, environment: protally_remote}
  - {id: protally_reporters, environment: protally_remote}
  - {id: protally_design, environment: protally_runs}
  - {id: protally_count, environment: protally_study}
  - {id: protally_abacus, environment: protally_study}
  - {id: protally_mspc, environment: protally_study}
  - {id: protally_adjust_counts, environment: protally_study}
  - {id: protally_infer_proteins, environment: protally_study}
  - {id: protally_nsaf, environment: protally_tables}
  - {id: protally_read_proteins, environment: protally_tables}
  - {id: protally_matrix, environment: protally_tables}
  - {id: protally_compare, environment: protally_tables}
  - {id: protally_plan_replicates, environment: protally_tables}
  - {id: protally_interactors, environment: protally_tables}
  - {id: protally_enrich, environment: protally_tables}
  - {id: protally_excel_export, environment: protally_tables}
  - {id: protally_complex, environment: protally_tables}
  - {id: protally_linearity, environment: protally_tables}
  - {id: protally_report, environment: protally_tables}
  - {id: protally_qspec_export, environment: protally_tables}
  - {id: protally_saint_export, environment: protally_tables}
  - {id: protally_msstats_export, environment: protally_runs}
  - {id: protally_mztab_export, environment: protally_tables}
  - {id: protally_sqlite_export, environment: protally_tables}
  - {id: protally_quantify, environment: protally_runs}
  - {id: protally_sites, environment: protally_runs}
  - {id: protally_xic, environment: protally_runs}
  - {id: protally_xic_group, environment: protally_runs}
  - {id: protally_xic_quantify, environment: protally_runs}
