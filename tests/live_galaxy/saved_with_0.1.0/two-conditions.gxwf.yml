class: GalaxyWorkflow
label: Compare two conditions by spectral counts
doc: >-
  Counts the spectra of each protein in each experiment, and tests which proteins differ between two
  conditions.
license: MIT
release: 0.1.0
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, spectral-counting]

inputs:
  Search results:
    type: collection
    collection_type: list
    doc: One for each experiment, of any known search engine. Their names in the collection name the experiments.
  Combined protXML:
    type: data
    format: [protxml]
    optional: true
    doc: Without it, the proteins are inferred.
  Protein database:
    type: data
    format: [fasta]
    doc: The FASTA file that was searched.
  Design table:
    type: data
    doc: With the columns experiment and condition, and perhaps sample and batch. Each condition needs two samples or more.
  Fewest peptides:
    type: int
    default: 1
    doc: Distinct sequences that a protein needs in the whole study.

outputs:
  Comparison:
    outputSource: Compare conditions/changes
  Volcano plot:
    outputSource: Compare conditions/figure
  Counts and NSAF:
    outputSource: Count spectra/counts
  Matrix:
    outputSource: Count spectra/matrix
  Report:
    outputSource: Count spectra/report

steps:
  Count spectra:
    doc: Filters, shares the spectra and adds NSAF.
    tool_id: protally_count
    tool_version: 0.1.0+galaxy0
    in:
      results: Search results
      combined: Combined protXML
      fasta|file: Protein database
      design: Design table
      min_peptides: Fewest peptides
    state:
      fasta:
        source: history
        file: {__class__: ConnectedValue}
      level: {rows: proteins}
      columns: null
      extras: [figures]
      cut: {by: probability, min_combined_probability: 0.9, min_best_peptide_probability: 0.99,
        min_experiment_probability: 0.0}
      protein_rules: {contaminant_prefixes: null, contaminants: null, control_proteins: keep,
        min_unique_peptides: 0, min_peptide_probability: 0.5, min_runs_for_one_peptide: 1}
      psm: {min_psm_probability: null, psm_fdr: null, psm_fdr_scope: auto, min_psm_score: null,
        florens: false, keep_modifications: null, drop_modifications: null}
      advanced: {own_groups: null, round_shares: false, min_experiment_peptide_probability: 0.0,
        keep_decoys: false, decoy_tag: null}
      results: {__class__: ConnectedValue}
      combined: {__class__: ConnectedValue}
      design: {__class__: ConnectedValue}
      min_peptides: {__class__: ConnectedValue}
    out:
      counts: {rename: Counts and NSAF}
      matrix: {rename: Matrix}
      report: {rename: Report}
      figures: {rename: Figures}
      account: {rename: Account of spectra}
      removed: {rename: Removed proteins}
  Compare conditions:
    doc: Against the control, or else the design's first condition.
    tool_id: protally_compare
    tool_version: 0.1.0+galaxy0
    in:
      table: Count spectra/counts
      design: Design table
    state:
      reference: null
      condition: null
      figure_format: png
      advanced: {column: null, values_are: null, normalisation: robust, figure_fdr: 0.05}
      table: {__class__: ConnectedValue}
      design: {__class__: ConnectedValue}
    out:
      changes: {rename: Comparison}
      figure: {rename: Volcano plot}
