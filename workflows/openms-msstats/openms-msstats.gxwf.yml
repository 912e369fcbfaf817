class: GalaxyWorkflow
label: OpenMS identifications to abundances and MSstats input
doc: >-
  This workflow quantifies proteins from mzML runs and their OpenMS identifications, and writes the
  ten-column input of MSstats.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, label-free, openms]

inputs:
  LC-MS runs:
    type: collection
    collection_type: list
    format: [mzml]
    doc: The files that were searched, with high-resolution MS1 scans.
  Identifications:
    type: collection
    collection_type: list
    format: [idxml]
    doc: One idXML file for each run, under the same name in the collection.
  Design table:
    type: data
    format: [tsv, csv, xlsx]
    doc: With the columns experiment and condition, and perhaps sample, run and fraction. If yours is not offered, set its datatype to csv.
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
    outputSource: Quantify proteins/summary
  MSstats input:
    outputSource: Export for MSstats/msstats
  Abundance matrix:
    outputSource: Quantify proteins/matrix
  Abundances:
    outputSource: Quantify proteins/abundance
  Alignments:
    outputSource: Quantify proteins/alignments
  Retention shifts:
    outputSource: Quantify proteins/shifts
  Report:
    outputSource: Quantify proteins/report
  Quality figures:
    outputSource: Quantify proteins/overview
  PDF report:
    outputSource: Quantify proteins/report_pdf

steps:
  Quantify proteins:
    doc: Extracts, aligns and groups the ion chromatograms, and fits each protein.
    tool_id: protally_xic
    in:
      runs: LC-MS runs
      psms: Identifications
      design: Design table
      reference_condition: Condition to compare with
      study_name: Name of the study
  Export for MSstats:
    doc: One row for each peptide ion in each run. MSstats normalises by itself.
    tool_id: protally_msstats_export
    in:
      groups: Quantify proteins/groups
      design: Design table
    out:
      msstats: {rename: MSstats input}
