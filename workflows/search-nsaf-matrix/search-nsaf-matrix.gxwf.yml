class: GalaxyWorkflow
label: Search results to a protein NSAF matrix
doc: >-
  Infers the proteins from the results of any search engine, with no ProteinProphet, and gives a
  matrix of adjusted counts and NSAF.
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
  Protein database:
    type: data
    format: [fasta]
    doc: The FASTA file that was searched.
  Design table:
    type: data
    optional: true
    doc: Needed only to merge fractions into experiments, by the columns experiment and run.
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
      file: Search results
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
      psm|psm_fdr: PSM FDR
    state:
      psm:
        min_psm_probability: null
        psm_fdr_scope: auto
        min_psm_score: null
        florens: false
        keep_modifications: null
        drop_modifications: null
        psm_fdr: {__class__: ConnectedValue}
      advanced: {others: null, decoy_tag: null}
      psms: {__class__: ConnectedValue}
    out:
      filtered: {hide: true}
  Infer proteins:
    doc: From the peptides of the whole study.
    tool_id: protally_infer_proteins
    tool_version: 0.1.0+galaxy0
    in:
      psms: Filter PSMs/filtered
      fasta|file: Protein database
    state:
      fasta:
        source: history
        file: {__class__: ConnectedValue}
      advanced: {decoy_tag: null}
      psms: {__class__: ConnectedValue}
    out:
      groups: {hide: true}
  Filter proteins:
    doc: One list of proteins serves every experiment.
    tool_id: protally_filter
    tool_version: 0.1.0+galaxy0
    in:
      groups: Infer proteins/groups
      cut|protein_fdr: Protein FDR
      min_peptides: Fewest peptides
    state:
      experiment_groups: null
      cut:
        by: fdr
        protein_fdr: {__class__: ConnectedValue}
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
    state:
      experiment_groups: null
      list_members: false
      groups: {__class__: ConnectedValue}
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
