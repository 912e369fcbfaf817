"""Other programs' tables of modification sites."""
