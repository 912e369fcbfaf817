class: GalaxyWorkflow
label: TMT or iTRAQ spectra to a report
doc: >-
  This workflow reads the reporter ions from mzML runs, joins them to the runs' search results, and
  finds the proteins that change.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, tmt]

inputs:
  LC-MS runs:
    type: collection
    collection_type: list
    format: [mzml, mzxml]
    doc: Under the names that the search saw.
  Search results:
    type: collection
    collection_type: list
    format: [pepxml, mzid, idxml, tandem, mztab, searchgui_archive, zip, tabular, tsv, csv, xlsx, txt]
    doc: Of the same runs.
  Labelling kit:
    type: string
    restrictOnConnections: true
    doc: It decides which reporters are read.
  Sheet of impurities:
    type: data
    format: [tsv, csv, xlsx]
    optional: true
    doc: The percentages of your lot of the kit.
  Protein database:
    type: data
    format: [fasta, fasta.gz]
    optional: true
    doc: The FASTA file that was searched.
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
  Read reporters:
    doc: Runs once for each run.
    tool_id: protally_reporters
    in:
      file: LC-MS runs
      label: Labelling kit
      impurities: Sheet of impurities
    out:
      reporters: {hide: true}
  Quantify proteins:
    doc: Infers the proteins, combines their reporters, and tests each condition.
    tool_id: protally_quantify
    in:
      ions: Read reporters/reporters
      results: Search results
      fasta|file: Protein database
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
