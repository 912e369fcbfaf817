"""Writers of search results, one for each format that protally reads."""
