private_token: "$secret"
staging_directory: "$folder/pulsar/staging"
persistence_directory: "$folder/pulsar/persistence"
tool_dependency_dir: "$folder/dependencies"
conda_auto_init: false
dependency_resolution: {resolvers: [{type: galaxy_packages}]}
managers:
  _default_: {type: queued_python, num_concurrent_jobs: 2}
