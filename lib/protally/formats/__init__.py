"""One module for each outside format. Formats know the tables and nothing of the steps."""
