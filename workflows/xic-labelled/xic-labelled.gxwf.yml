class: GalaxyWorkflow
label: Isotope ratios from ion chromatograms
doc: >-
  Extracts the ion chromatograms of each SILAC, dimethyl or other labelled run, pairs light with
  heavy, and gives each protein's ratio.
license: MIT
release: 0.1.0
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, silac]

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
    doc: Needed only to merge runs into experiments.
  Labels:
    type: string
    default: Lys8,Arg10
    doc: Of the heavy form, such as Lys6,Arg6 or Dimethyl4, or a shift in daltons.
  Fewest pairs:
    type: int
    default: 2
    doc: That a protein's ratio needs.

outputs:
  Ratio matrix:
    outputSource: Make the matrix/matrix
  XIC pairs:
    outputSource: Pair XICs/pairs
  Protein ratios:
    outputSource: Pair XICs/ratios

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
  Pair XICs:
    doc: A protein gets the median ratio of its unique peptides' pairs.
    tool_id: protally_xic_pair
    tool_version: 0.1.0+galaxy0
    in:
      xics: Extract XICs/xics
      psms: Read PSMs/psms
      design: Design table
      label: Labels
      pairing|min_pairs: Fewest pairs
    state:
      pairing:
        max_labels: 3
        min_pairs: {__class__: ConnectedValue}
      psm: {min_psm_probability: null, psm_fdr: null, psm_fdr_scope: auto, min_psm_score: null,
        florens: false, keep_modifications: null, drop_modifications: null}
      advanced: {peptide: null, ppm: null, decoy_tag: null}
      xics: {__class__: ConnectedValue}
      psms: {__class__: ConnectedValue}
      design: {__class__: ConnectedValue}
      label: {__class__: ConnectedValue}
    out:
      pairs: {rename: XIC pairs}
      ratios: {rename: Protein ratios}
  Make the matrix:
    doc: One row for each protein.
    tool_id: protally_matrix
    tool_version: 0.1.0+galaxy0
    in:
      table: Pair XICs/ratios
    state:
      columns: null
      whitelist: null
      table: {__class__: ConnectedValue}
    out:
      matrix: {rename: Ratio matrix}
