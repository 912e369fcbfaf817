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
    doc: With the columns experiment and condition, and perhaps sample and batch. Each condition needs two samples or more. If yours is not offered, set its datatype to csv.
  Condition to compare with:
    type: string
    optional: true
    doc: Changes are up or down against it. Leave it empty for the one called control or wild type, or else the design's first.
  Name of the study:
    type: string
    optional: true
    doc: A word or two, for the names of the results.
  Fewest peptides:
    type: int
    default: 1
    doc: Distinct sequences that a protein needs in the whole study.

outputs:
  Summary:
    outputSource: Count spectra/summary
  Called changes:
    outputSource: Count spectra/called
  Changes:
    outputSource: Count spectra/changes
  Volcano plot:
    outputSource: Count spectra/volcano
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
    doc: Filters, shares the spectra, and compares the conditions.
    tool_id: protally_count
    in:
      results: Search results
      combined: Combined protXML
      fasta|file: Protein database
      design: Design table
      min_peptides: Fewest peptides
      reference: Condition to compare with
      study_name: Name of the study
