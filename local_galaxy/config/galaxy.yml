galaxy:
  brand: protally
  data_dir: "$folder/data"
  managed_config_dir: "$folder/managed"
  tool_data_path: "$folder/tool-data"
  database_connection: "sqlite:///$folder/galaxy.sqlite?isolation_level=IMMEDIATE&timeout=60"
  galaxy_infrastructure_url: http://127.0.0.1:$port
  log_level: INFO

  # Galaxy takes an id of digits alone for a number, and then does not find its history.
  # With this key, none of the first 2,000 ids is like that.
  id_secret: protally-local-19
  bootstrap_admin_api_key: "$secret"
  admin_users: $user
  single_user: $single_user
  allow_path_paste: true

  tool_config_file: "$folder/tool_conf.xml"
  tool_data_table_config_path: "$data_tables"
  tool_sheds_config_file: "$folder/tool_sheds_conf.xml"
  sanitize_allowlist_file: "$folder/sanitize_allowlist.txt"
  tool_dependency_dir: "$folder/dependencies"
  dependency_resolvers: [{type: galaxy_packages}]

  # Nothing goes online.
  biotools_use_api: false
  conda_auto_init: false
  enable_mulled_containers: false
  enable_old_display_applications: false
  involucro_auto_init: false
  tool_training_recommendations: false

  # Celery takes uploads and metadata, which would each cost a start of Galaxy's code.
  enable_celery_tasks: true
  metadata_strategy: directory_celery
  amqp_internal_connection: "sqlalchemy+sqlite:///$folder/queue.sqlite?isolation_level=IMMEDIATE&timeout=60"
  celery_conf:
    result_backend: "db+sqlite:///$folder/results.sqlite?isolation_level=IMMEDIATE&timeout=60"
    task_routes: {galaxy.fetch_data: galaxy.external, galaxy.set_job_metadata: galaxy.external}
  check_job_script_integrity: false

  job_config:
    runners:
      local: {load: "galaxy.jobs.runners.local:LocalJobRunner", workers: 4}
      pulsar: {load: "galaxy.jobs.runners.pulsar:PulsarRESTJobRunner"}
      slurm: {load: "galaxy.jobs.runners.cli:ShellJobRunner"}
    execution:
      default: by_user
      environments:
        by_user: {runner: dynamic, function: by_user, rules_module: local_galaxy.job_rules}
        local: {runner: local, local_slots: 2}
        slurm: {runner: slurm, shell_plugin: LocalShell, job_plugin: Slurm, job_ncpus: 2}
        pulsar:
          runner: pulsar
          url: http://127.0.0.1:$pulsar_port/
          private_token: "$secret"
          default_file_action: transfer
          dependency_resolution: remote
          file_actions:
            paths:
              - path: "$checkout"
                path_types: unstructured
                action: rewrite
                source_directory: "$checkout"
                destination_directory: "$folder/pulsar/reference"
    tools:
      - {class: local, environment: local}
