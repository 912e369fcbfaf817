tool_shed:
  database_connection: "sqlite:///$folder/shed/shed.sqlite?isolation_level=IMMEDIATE"
  file_path: "$folder/shed/files"
  new_file_path: "$folder/shed"
  hgweb_config_dir: "$folder/shed"
  tool_shed_url: http://127.0.0.1:$shed_port
  id_secret: "$secret"
  bootstrap_admin_api_key: "$secret"
  admin_users: $user
