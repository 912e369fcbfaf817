class: GalaxyWorkflow
label: Compare two conditions by counts and intensities together
doc: >-
  This workflow counts the spectra and measures the ion chromatograms of each protein, and tests
  both together for a change between two conditions.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, spectral-counting, label-free]

inputs:
  LC-MS runs:
    type: collection
    collection_type: list
    format: [mzml, mzxml]
    doc: mzML or mzXML, with high-resolution MS1 scans.
  Search results:
    type: collection
    collection_type: list
    format: [pepxml, mzid, idxml, tandem, mztab, searchgui_archive, zip, tabular, tsv, csv, xlsx, txt]
    doc: Of the same runs, under the same names in the collection.
  Protein database:
    type: data
    format: [fasta, fasta.gz]
    optional: true
    doc: The FASTA file that was searched. Give it if you can, so that both tables have the same proteins.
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

outputs:
  Summary:
    outputSource: Compare conditions/summary
  Called changes:
    outputSource: Compare conditions/called
  Changes:
    outputSource: Compare conditions/changes
  Volcano plot:
    outputSource: Compare conditions/figure
  Counts and NSAF:
    outputSource: Count spectra/counts
  Abundances:
    outputSource: Measure intensities/abundance
  Account of spectra:
    outputSource: Count spectra/account
  Quality figures of the counts:
    outputSource: Count spectra/overview
  Quality figures of the intensities:
    outputSource: Measure intensities/overview
  PDF report of the counts:
    outputSource: Count spectra/report_pdf
  PDF report of the intensities:
    outputSource: Measure intensities/report_pdf

steps:
  Count spectra:
    doc: Counts still see a protein whose intensity is missing.
    tool_id: protally_count
    in:
      results: Search results
      fasta|file: Protein database
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
    out:
      overview: {rename: Quality figures of the counts}
      report_pdf: {rename: PDF report of the counts}
      changes: {hide: true}
      volcano: {hide: true}
      summary: {hide: true}
      called: {hide: true}
  Measure intensities:
    doc: Intensities are more precise where they exist.
    tool_id: protally_xic
    in:
      runs: LC-MS runs
      psms: Search results
      fasta|file: Protein database
      design: Design table
      reference_condition: Condition to compare with
      study_name: Name of the study
    out:
      overview: {rename: Quality figures of the intensities}
      report_pdf: {rename: PDF report of the intensities}
      changes: {hide: true}
      volcano: {hide: true}
      summary: {hide: true}
      called: {hide: true}
  Compare conditions:
    doc: One fold change, interval and q-value from both tables.
    tool_id: protally_compare
    in:
      table: Count spectra/counts
      second_table: Measure intensities/abundance
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
