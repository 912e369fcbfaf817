"""What the scripts in `tools/` share: common options, the error handler and the dispatcher."""
