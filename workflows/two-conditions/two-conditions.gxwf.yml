class: GalaxyWorkflow
label: Compare two conditions by spectral counts
doc: >-
  This workflow counts the spectra of each protein in each experiment, and tests which proteins
  differ between two conditions.
license: MIT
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
  Account of spectra:
    outputSource: Count spectra/account
  Report:
    outputSource: Count spectra/report
  Quality figures:
    outputSource: Count spectra/overview
  PDF report:
    outputSource: Count spectra/report_pdf

steps:
  Count spectra:
    doc: Filters, shares the spectra and adds NSAF.
    tool_id: protally_count
    in:
      results: Search results
      combined: Combined protXML
      fasta|file: Protein database
      design: Design table
      min_peptides: Fewest peptides
    out:
      counts: {rename: Counts and NSAF}
      matrix: {rename: Matrix}
      report: {rename: Report}
      overview: {rename: Quality figures}
      report_pdf: {rename: PDF report}
      figures: {rename: Figures}
      account: {rename: Account of spectra}
      removed: {rename: Removed proteins}
      changes: {hide: true}
      volcano: {hide: true}
  Compare conditions:
    doc: Against the control, or else the design's first condition.
    tool_id: protally_compare
    in:
      table: Count spectra/counts
      design: Design table
    out:
      changes: {rename: Comparison}
      figure: {rename: Volcano plot}
