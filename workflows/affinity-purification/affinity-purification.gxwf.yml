class: GalaxyWorkflow
label: Affinity purification to interactors and complexes
doc: >-
  This workflow counts the spectra of purifications and their negative controls, scores each bait's
  interactors, measures the purity and stoichiometry of complexes, and writes the inputs of SAINTexpress and REPRINT.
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
  Combined protXML:
    type: data
    format: [protxml]
    optional: true
    doc: Without it, the proteins are inferred.
  Protein database:
    type: data
    format: [fasta, fasta.gz]
    doc: The FASTA file that was searched.
  Design table:
    type: data
    format: [tsv, csv, xlsx]
    doc: With the columns experiment, bait and control. If yours is not offered, set its datatype to csv.
  Name of the study:
    type: string
    optional: true
    doc: A word or two, for the names of the results.
  Table of complexes:
    type: data
    format: [tsv, csv, xlsx]
    doc: With the columns complex and protein, and perhaps subunit and copies.
  Fewest peptides:
    type: int
    default: 1
    doc: Distinct sequences that a protein needs in the whole study.

outputs:
  Summary:
    outputSource: Score interactors/summary
  Called preys:
    outputSource: Score interactors/called
  Interactions:
    outputSource: Score interactors/interactions
  Dot plot:
    outputSource: Score interactors/dot_plot
  Volcano plots:
    outputSource: Score interactors/volcanoes
  Report of interactors:
    outputSource: Score interactors/report_pdf
  SAINT interactions:
    outputSource: Export for SAINT/inter
  SAINT preys:
    outputSource: Export for SAINT/prey
  SAINT baits:
    outputSource: Export for SAINT/bait
  REPRINT matrix:
    outputSource: Export for SAINT/reprint
  Purity:
    outputSource: Measure complexes/purity
  Complex members:
    outputSource: Measure complexes/members
  Figure of complexes:
    outputSource: Measure complexes/figure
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
      study_name: Name of the study
    state:
      protein_rules: {control_proteins: flag}
    out:
      summary: {hide: true}
      called: {hide: true}
      volcano: {hide: true}
      changes: {hide: true}
  Measure complexes:
    doc: The controls stay out of the averages.
    tool_id: protally_complex
    in:
      table: Count spectra/counts
      complexes: Table of complexes
      design: Design table
    out:
      purity: {rename: Purity}
      members: {rename: Complex members}
      figure: {rename: Figure of complexes}
  Export for SAINT:
    doc: With total spectra.
    tool_id: protally_saint_export
    in:
      counts: Count spectra/counts
      design: Design table
    out:
      inter: {rename: SAINT interactions}
      prey: {rename: SAINT preys}
      bait: {rename: SAINT baits}
      reprint: {rename: REPRINT matrix}
  Score interactors:
    doc: By adjusted spectra, against the controls.
    tool_id: protally_interactors
    in:
      study|table: Count spectra/counts
      study|design: Design table
      study_name: Name of the study
    out:
      report: {hide: true}
      report_pdf: {rename: Report of interactors}
