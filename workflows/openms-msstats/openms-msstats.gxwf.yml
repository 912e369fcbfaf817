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
    doc: With the columns experiment and condition, and perhaps sample, run and fraction.

outputs:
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
    out:
      matrix: {rename: Abundance matrix}
      abundance: {rename: Abundances}
      groups: {rename: XIC groups}
      alignments: {rename: Alignments}
      shifts: {rename: Retention shifts}
      report: {rename: Report}
      overview: {rename: Quality figures}
      report_pdf: {rename: PDF report}
  Export for MSstats:
    doc: One row for each peptide ion in each run. MSstats normalises by itself.
    tool_id: protally_msstats_export
    in:
      groups: Quantify proteins/groups
      design: Design table
    out:
      msstats: {rename: MSstats input}
