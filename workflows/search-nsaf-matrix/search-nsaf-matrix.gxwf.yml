class: GalaxyWorkflow
label: Search results to a protein NSAF matrix
doc: >-
  This workflow infers the proteins from the results of any search engine, with no ProteinProphet,
  and gives a matrix of adjusted counts and NSAF.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, spectral-counting]

inputs:
  Search results:
    type: collection
    collection_type: list
    format: [pepxml, mzid, idxml, tandem, mztab, searchgui_archive, zip, tabular, tsv, csv, xlsx, txt]
    doc: One for each experiment, of any known search engine. Their names in the collection name the experiments.
  Protein database:
    type: data
    format: [fasta, fasta.gz]
    doc: The FASTA file that was searched.
  Design table:
    type: data
    format: [tsv, csv, xlsx]
    optional: true
    doc: Gives the conditions to compare, and merges fractions into experiments. If yours is not offered, set its datatype to csv.
  Condition to compare with:
    type: string
    optional: true
    doc: Changes are up or down against it. Leave it empty for the one called control or wild type, or else the design's first.
  Name of the study:
    type: string
    optional: true
    doc: A word or two, for the names of the results.
  PSM FDR:
    type: float
    default: 0.01
    doc: A fraction, in each run.
  Protein FDR:
    type: float
    default: 0.01
    doc: A fraction, in the whole study. It needs decoys in the search.
  Fewest peptides:
    type: int
    default: 1
    doc: Distinct sequences that a protein needs in the whole study.

outputs:
  Summary:
    outputSource: Write the report/summary
  NSAF matrix:
    outputSource: Make the matrix/matrix
  Counts and NSAF:
    outputSource: Add NSAF/nsaf
  Account of spectra:
    outputSource: Count spectra/account
  Removed proteins:
    outputSource: Filter proteins/removed
  Report:
    outputSource: Write the report/report
  Quality figures:
    outputSource: Write the report/overview
  PDF report:
    outputSource: Write the report/report_pdf

steps:
  Read PSMs:
    doc: Runs once for each experiment.
    tool_id: protally_read_psms
    in:
      file: Search results
    out:
      psms: {hide: true}
  Filter PSMs:
    doc: Runs once for each experiment.
    tool_id: protally_filter_psms
    in:
      psms: Read PSMs/psms
      psm|psm_fdr: PSM FDR
    out:
      filtered: {hide: true}
  Infer proteins:
    doc: From the peptides of the whole study.
    tool_id: protally_infer_proteins
    in:
      psms: Filter PSMs/filtered
      fasta|file: Protein database
    out:
      groups: {hide: true}
  Filter proteins:
    doc: One list of proteins serves every experiment.
    tool_id: protally_filter
    in:
      groups: Infer proteins/groups
      cut|protein_fdr: Protein FDR
      min_peptides: Fewest peptides
    state:
      cut: {by: fdr}
    out:
      kept: {hide: true}
      removed: {rename: Removed proteins}
  Select representatives:
    doc: One protein stands for each set that has the same peptides.
    tool_id: protally_select_representative
    in:
      groups: Filter proteins/kept
    out:
      proteins: {hide: true}
  Count spectra:
    doc: Shared spectra are divided in proportion to the unique ones.
    tool_id: protally_adjust_counts
    in:
      proteins: Select representatives/proteins
      psms: Filter PSMs/filtered
      design: Design table
    out:
      counts: {hide: true}
      account: {rename: Account of spectra}
  Add NSAF:
    doc: Corrects the counts for protein length.
    tool_id: protally_nsaf
    in:
      counts: Count spectra/counts
      fasta|file: Protein database
    out:
      nsaf: {rename: Counts and NSAF}
  Make the matrix:
    doc: One row for each protein.
    tool_id: protally_matrix
    in:
      table: Add NSAF/nsaf
    state:
      columns: [length, description, adjusted_spectra, nsaf, dnsaf]
    out:
      matrix: {rename: NSAF matrix}
  Write the report:
    doc: As a web page, as a PDF and as one picture.
    tool_id: protally_report
    in:
      table: Add NSAF/nsaf
      design: Design table
      account: Count spectra/account
      removed: Filter proteins/removed
      groups: Infer proteins/groups
      reference: Condition to compare with
      study_name: Name of the study
    out:
      figures: {hide: true}
