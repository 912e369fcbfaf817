name: protally
owner: protally
type: unrestricted
categories:
  - Proteomics
description: Protein quantification from spectral counts and ion chromatograms
long_description: |
  Small tools that turn search results into tables of proteins by experiments: total, unique and
  adjusted spectral counts, NSAF, and abundances from ion chromatograms, with exports for QSpec and
  SAINT, comparisons and a report.
# A job sees only its tool's folder, so the scripts and the library go in side by side.
include:
  - source: [tools/*.xml, tools/*.py]
    strip_components: 1
  - LICENSE
  - README.md
  - lib/**
  - test-data
  - tool-data
  - tool_data_table_conf.xml.*
