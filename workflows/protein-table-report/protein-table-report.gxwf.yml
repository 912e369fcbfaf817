class: GalaxyWorkflow
label: A table of proteins to a report
doc: >-
  This workflow finds the proteins that change between conditions, from the table that MaxQuant,
  FragPipe, DIA-NN, Spectronaut or Proteome Discoverer wrote.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, label-free, maxquant]

inputs:
  Table of proteins:
    type: data
    format: [tsv, csv, xlsx, parquet]
    doc: Unedited, such as proteinGroups.txt.
  Design table:
    type: data
    format: [tsv, csv, xlsx]
    doc: With the columns experiment and condition. If yours is not offered, set its datatype to csv.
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
    outputSource: Write the report/summary
  Called changes:
    outputSource: Write the report/called
  Abundances:
    outputSource: Read proteins/proteins
  Changes:
    outputSource: Compare conditions/changes
  Volcano plot:
    outputSource: Write the report/volcano
  Quality figures:
    outputSource: Write the report/overview
  Report:
    outputSource: Write the report/report
  PDF report:
    outputSource: Write the report/report_pdf

steps:
  Read proteins:
    doc: Takes the program's best measure, without decoys and contaminants.
    tool_id: protally_read_proteins
    in:
      file: Table of proteins
      design: Design table
    out:
      proteins: {rename: Abundances}
  Compare conditions:
    doc: Tests each condition against the control.
    tool_id: protally_compare
    in:
      table: Read proteins/proteins
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
    out:
      summary: {hide: true}
      called: {hide: true}
      figure: {hide: true}
  Write the report:
    doc: Shows the changes, and how well the replicates agree.
    tool_id: protally_report
    in:
      table: Read proteins/proteins
      design: Design table
      changes: Compare conditions/changes
      study_name: Name of the study
