class: GalaxyWorkflow
label: TMT or iTRAQ to a report
doc: >-
  This workflow finds the proteins that change in
  a study with reporter ions, from the PSMs of Proteome Discoverer or the evidence of MaxQuant.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, tmt]

inputs:
  Reporters:
    type: data
    format: [tsv, csv, xlsx, parquet]
    doc: The program's table of PSMs or evidence, unedited.
  Design table:
    type: data
    format: [tsv, csv, xlsx]
    doc: Ours, or the annotation of MSstatsTMT. If yours is not offered, set its datatype to csv.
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
  Called changes:
    outputSource: Quantify proteins/called
  Abundances:
    outputSource: Quantify proteins/abundance
  Changes:
    outputSource: Quantify proteins/changes
  Volcano plot:
    outputSource: Quantify proteins/volcano
  Quality figures:
    outputSource: Quantify proteins/overview
  Report:
    outputSource: Quantify proteins/report
  PDF report:
    outputSource: Quantify proteins/report_pdf

steps:
  Quantify proteins:
    doc: Combines the ions into proteins, and tests each condition against the control.
    tool_id: protally_quantify
    in:
      ions: Reporters
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
