"""From modified ions, or another program's table, to sites on proteins."""
