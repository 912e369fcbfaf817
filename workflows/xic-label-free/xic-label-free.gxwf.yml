class: GalaxyWorkflow
label: Label-free abundances from ion chromatograms
doc: >-
  This workflow extracts the ion chromatograms of each run, aligns and groups them, and gives each
  protein's abundance in each experiment.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, label-free]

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
  Design table:
    type: data
    format: [tsv, csv, xlsx]
    optional: true
    doc: Gives the conditions to compare, and any fractions. If yours is not offered, set its datatype to csv.
  Condition to compare with:
    type: string
    optional: true
    doc: Changes are up or down against it. Leave it empty for the one called control or wild type, or else the design's first.
  Name of the study:
    type: string
    optional: true
    doc: A word or two, for the names of the results.
  Fewest runs:
    type: int
    default: 1
    doc: In which an ion must be found.
  Fewest peptides:
    type: int
    default: 1
    doc: Unique peptides that a value needs.

outputs:
  Summary:
    outputSource: Write the report/summary
  Abundance matrix:
    outputSource: Make the matrix/matrix
  Abundances:
    outputSource: Quantify proteins/abundance
  Correlations:
    outputSource: Quantify proteins/figure
  Alignments:
    outputSource: Group XICs/alignments
  Retention shifts:
    outputSource: Group XICs/figure
  Report:
    outputSource: Write the report/report
  Quality figures:
    outputSource: Write the report/overview
  PDF report:
    outputSource: Write the report/report_pdf

steps:
  Extract XICs:
    doc: Runs once for each run.
    tool_id: protally_xic_extract
    in:
      file: LC-MS runs
    out:
      xics: {hide: true}
  Read PSMs:
    doc: Runs once for each run.
    tool_id: protally_read_psms
    in:
      file: Search results
    out:
      psms: {hide: true}
  Group XICs:
    doc: A peptide that was identified in one run is quantified in all.
    tool_id: protally_xic_group
    in:
      xics: Extract XICs/xics
      psms: Read PSMs/psms
      design: Design table
      grouping|min_runs: Fewest runs
    out:
      groups: {hide: true}
      alignments: {rename: Alignments}
      figure: {rename: Retention shifts}
  Quantify proteins:
    doc: Normalises the runs, and fits each protein's unique peptides.
    tool_id: protally_xic_quantify
    in:
      groups: Group XICs/groups
      quantification|min_peptides: Fewest peptides
    out:
      abundance: {rename: Abundances}
      figure: {rename: Correlations}
  Make the matrix:
    doc: One row for each protein.
    tool_id: protally_matrix
    in:
      table: Quantify proteins/abundance
    out:
      matrix: {rename: Abundance matrix}
  Write the report:
    doc: As a web page, as a PDF and as one picture.
    tool_id: protally_report
    in:
      table: Quantify proteins/abundance
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
    out:
      figures: {hide: true}
