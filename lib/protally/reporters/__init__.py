"""From fragment spectra to the reporter ions of TMT and iTRAQ."""
