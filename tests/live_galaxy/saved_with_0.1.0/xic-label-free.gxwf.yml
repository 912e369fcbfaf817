class: GalaxyWorkflow
label: Label-free abundances from ion chromatograms
doc: >-
  Extracts the ion chromatograms of each run, aligns and groups them, and gives each protein's
  abundance in each experiment.
license: MIT
release: 0.1.0
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, label-free]

inputs:
  LC-MS runs:
    type: collection
    collection_type: list
    format: [mzml, mzxml]
    doc: mzML or mzXML, with high-resolution MS1 scans.
  Search results:
    type: collection
    collection_type: list
    doc: Of the same runs, under the same names in the collection.
  Design table:
    type: data
    optional: true
    doc: Needed only for fractions, with the columns experiment, run and fraction.
  Fewest runs:
    type: int
    default: 1
    doc: In which an ion must be found.
  Fewest peptides:
    type: int
    default: 1
    doc: Unique peptides that a value needs.

outputs:
  Abundance matrix:
    outputSource: Make the matrix/matrix
  Abundances:
    outputSource: Quantify proteins/abundance
  Correlations:
    outputSource: Quantify proteins/figure
  Alignments:
    outputSource: Group XICs/alignments
  Retention shifts:
    outputSource: Group XICs/figure

steps:
  Extract XICs:
    doc: Runs once for each run.
    tool_id: protally_xic_extract
    tool_version: 0.1.0+galaxy0
    in:
      file: LC-MS runs
    state:
      extraction: {scans: 3, min_neighbours: 3, min_peaks: 4, max_charge: 6, min_intensity: 0.0,
        valley: 0.6}
      advanced: {run: null, ppm: null}
      file: {__class__: ConnectedValue}
    out:
      xics: {hide: true}
  Read PSMs:
    doc: Runs once for each run.
    tool_id: protally_read_psms
    tool_version: 0.1.0+galaxy0
    in:
      file: Search results
    state:
      advanced: {experiment: null, decoy_tag: null}
      file: {__class__: ConnectedValue}
    out:
      psms: {hide: true}
  Group XICs:
    doc: A peptide that was identified in one run is quantified in all.
    tool_id: protally_xic_group
    tool_version: 0.1.0+galaxy0
    in:
      xics: Extract XICs/xics
      psms: Read PSMs/psms
      design: Design table
      grouping|min_runs: Fewest runs
    state:
      figure_format: png
      grouping:
        max_shift: 600.0
        time_tolerance: null
        reference: null
        min_runs: {__class__: ConnectedValue}
      psm: {min_psm_probability: null, psm_fdr: null, psm_fdr_scope: auto, min_psm_score: null,
        florens: false, keep_modifications: null, drop_modifications: null}
      advanced: {peptide: null, ppm: null, decoy_tag: null}
      xics: {__class__: ConnectedValue}
      psms: {__class__: ConnectedValue}
      design: {__class__: ConnectedValue}
    out:
      groups: {hide: true}
      alignments: {rename: Alignments}
      figure: {rename: Retention shifts}
  Quantify proteins:
    doc: Normalises the runs, and fits each protein's unique peptides.
    tool_id: protally_xic_quantify
    tool_version: 0.1.0+galaxy0
    in:
      groups: Group XICs/groups
      quantification|min_peptides: Fewest peptides
    state:
      figure_format: png
      quantification:
        method: fit
        normalise: median
        min_peptides: {__class__: ConnectedValue}
      groups: {__class__: ConnectedValue}
    out:
      abundance: {rename: Abundances}
      figure: {rename: Correlations}
  Make the matrix:
    doc: One row for each protein.
    tool_id: protally_matrix
    tool_version: 0.1.0+galaxy0
    in:
      table: Quantify proteins/abundance
    state:
      columns: null
      whitelist: null
      table: {__class__: ConnectedValue}
    out:
      matrix: {rename: Abundance matrix}
