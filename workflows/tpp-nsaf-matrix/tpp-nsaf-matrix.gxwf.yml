class: GalaxyWorkflow
label: TPP results to a protein NSAF matrix
doc: >-
  This workflow counts the spectra of each protein in each experiment, from PeptideProphet or
  iProphet results and their combined protXML, and gives a matrix of adjusted counts and NSAF.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, spectral-counting]

inputs:
  pepXML files:
    type: collection
    collection_type: list
    format: [pepxml]
    doc: One for each experiment. Their names in the collection head the columns of the matrix.
  Combined protXML:
    type: data
    format: [protxml]
    doc: From one run of ProteinProphet on all the pepXML files.
  protXML of each experiment:
    type: collection
    collection_type: list
    format: [protxml]
    optional: true
    doc: Helps to choose between proteins that have the same peptides.
  Protein database:
    type: data
    format: [fasta, fasta.gz]
    optional: true
    doc: The FASTA file that was searched. Without it, lengths come from the protXML.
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
  Lowest PSM probability:
    type: float
    optional: true
    doc: Leave it empty to cut each run at 1% FDR.
  Lowest protein probability:
    type: float
    default: 0.9
    doc: In the combined protXML.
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
      file: pepXML files
    out:
      psms: {hide: true}
  Filter PSMs:
    doc: Runs once for each experiment.
    tool_id: protally_filter_psms
    in:
      psms: Read PSMs/psms
      psm|min_psm_probability: Lowest PSM probability
    out:
      filtered: {hide: true}
  Filter proteins:
    doc: One list of proteins serves every experiment.
    tool_id: protally_filter
    in:
      groups: Combined protXML
      cut|min_combined_probability: Lowest protein probability
      min_peptides: Fewest peptides
    out:
      kept: {hide: true}
      removed: {rename: Removed proteins}
  Select representatives:
    doc: One protein stands for each set that has the same peptides.
    tool_id: protally_select_representative
    in:
      groups: Filter proteins/kept
      experiment_groups: protXML of each experiment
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
      reference: Condition to compare with
      study_name: Name of the study
    out:
      figures: {hide: true}
