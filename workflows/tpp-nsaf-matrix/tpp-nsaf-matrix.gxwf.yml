class: GalaxyWorkflow
label: TPP results to a protein NSAF matrix
doc: >-
  Counts the spectra of each protein in each experiment, from PeptideProphet or iProphet results and
  their combined protXML, and gives a matrix of adjusted counts and NSAF.
license: MIT
release: 0.1.0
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
    format: [fasta]
    optional: true
    doc: The FASTA file that was searched. Without it, lengths come from the protXML.
  Design table:
    type: data
    optional: true
    doc: Needed only to merge fractions into experiments, by the columns experiment and run.
  Lowest PSM probability:
    type: float
    default: 0.5
    doc: Spectra below this are not counted.
  Lowest protein probability:
    type: float
    default: 0.9
    doc: In the combined protXML.
  Fewest peptides:
    type: int
    default: 1
    doc: Distinct sequences that a protein needs in the whole study.

outputs:
  NSAF matrix:
    outputSource: Make the matrix/matrix
  Counts and NSAF:
    outputSource: Add NSAF/nsaf
  Account of spectra:
    outputSource: Count spectra/account
  Removed proteins:
    outputSource: Filter proteins/removed

steps:
  Read PSMs:
    doc: Runs once for each experiment.
    tool_id: protally_read_psms
    tool_version: 0.1.0+galaxy0
    in:
      file: pepXML files
    state:
      advanced: {experiment: null, decoy_tag: null}
      file: {__class__: ConnectedValue}
    out:
      psms: {hide: true}
  Filter PSMs:
    doc: Runs once for each experiment.
    tool_id: protally_filter_psms
    tool_version: 0.1.0+galaxy0
    in:
      psms: Read PSMs/psms
      psm|min_psm_probability: Lowest PSM probability
    state:
      psm:
        psm_fdr: null
        psm_fdr_scope: auto
        min_psm_score: null
        florens: false
        keep_modifications: null
        drop_modifications: null
        min_psm_probability: {__class__: ConnectedValue}
      advanced: {others: null, decoy_tag: null}
      psms: {__class__: ConnectedValue}
    out:
      filtered: {hide: true}
  Filter proteins:
    doc: One list of proteins serves every experiment.
    tool_id: protally_filter
    tool_version: 0.1.0+galaxy0
    in:
      groups: Combined protXML
      cut|min_combined_probability: Lowest protein probability
      min_peptides: Fewest peptides
    state:
      experiment_groups: null
      cut:
        by: probability
        min_best_peptide_probability: 0.99
        min_experiment_probability: 0.0
        min_combined_probability: {__class__: ConnectedValue}
      protein_rules: {contaminant_prefixes: null, contaminants: null, control_proteins: keep,
        min_unique_peptides: 0, min_peptide_probability: 0.5, min_runs_for_one_peptide: 1,
        psms: null, design: null}
      advanced: {decoy_tag: null}
      groups: {__class__: ConnectedValue}
      min_peptides: {__class__: ConnectedValue}
    out:
      kept: {hide: true}
      removed: {rename: Removed proteins}
  Select representatives:
    doc: One protein stands for each set that has the same peptides.
    tool_id: protally_select_representative
    tool_version: 0.1.0+galaxy0
    in:
      groups: Filter proteins/kept
      experiment_groups: protXML of each experiment
    state:
      list_members: false
      groups: {__class__: ConnectedValue}
      experiment_groups: {__class__: ConnectedValue}
    out:
      proteins: {hide: true}
  Count spectra:
    doc: Shared spectra are divided in proportion to the unique ones.
    tool_id: protally_adjust_counts
    tool_version: 0.1.0+galaxy0
    in:
      proteins: Select representatives/proteins
      psms: Filter PSMs/filtered
      design: Design table
    state:
      extras: [account]
      advanced: {round_shares: false, min_experiment_peptide_probability: 0.0, keep_decoys: false}
      proteins: {__class__: ConnectedValue}
      psms: {__class__: ConnectedValue}
      design: {__class__: ConnectedValue}
    out:
      counts: {hide: true}
      account: {rename: Account of spectra}
  Add NSAF:
    doc: Corrects the counts for protein length.
    tool_id: protally_nsaf
    tool_version: 0.1.0+galaxy0
    in:
      counts: Count spectra/counts
      fasta|file: Protein database
    state:
      fasta:
        source: history
        file: {__class__: ConnectedValue}
      counts: {__class__: ConnectedValue}
    out:
      nsaf: {rename: Counts and NSAF}
  Make the matrix:
    doc: One row for each protein.
    tool_id: protally_matrix
    tool_version: 0.1.0+galaxy0
    in:
      table: Add NSAF/nsaf
    state:
      columns: [length, description, adjusted_spectra, nsaf, dnsaf]
      whitelist: null
      table: {__class__: ConnectedValue}
    out:
      matrix: {rename: NSAF matrix}
