class: GalaxyWorkflow
label: Isotope ratios from ion chromatograms
doc: >-
  This workflow extracts the ion chromatograms of each SILAC, dimethyl or other labelled run, pairs
  light with heavy, and gives each protein's ratio.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, silac]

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
    doc: Gives the conditions to compare, and merges runs into experiments. If yours is not offered, set its datatype to csv.
  Condition to compare with:
    type: string
    optional: true
    doc: Changes are up or down against it. Leave it empty for the one called control or wild type, or else the design's first.
  Name of the study:
    type: string
    optional: true
    doc: A word or two, for the names of the results.
  Labels:
    type: string
    default: Lys8,Arg10
    doc: Of the heavy form, such as Lys6,Arg6 or Dimethyl4, or a shift in daltons.
  Fewest pairs:
    type: int
    default: 2
    doc: That a protein's ratio needs.

outputs:
  Summary:
    outputSource: Write the report/summary
  Ratio matrix:
    outputSource: Make the matrix/matrix
  XIC pairs:
    outputSource: Pair XICs/pairs
  Protein ratios:
    outputSource: Pair XICs/ratios
  Chromatograms:
    outputSource: Pair XICs/chromatograms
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
  Pair XICs:
    doc: A protein gets the median ratio of its unique peptides' pairs.
    tool_id: protally_xic_pair
    in:
      xics: Extract XICs/xics
      psms: Read PSMs/psms
      design: Design table
      label: Labels
      pairing|min_pairs: Fewest pairs
    out:
      pairs: {rename: XIC pairs}
      chromatograms: {rename: Chromatograms}
      ratios: {rename: Protein ratios}
  Make the matrix:
    doc: One row for each protein.
    tool_id: protally_matrix
    in:
      table: Pair XICs/ratios
    out:
      matrix: {rename: Ratio matrix}
  Write the report:
    doc: As a web page, as a PDF and as one picture.
    tool_id: protally_report
    in:
      table: Pair XICs/ratios
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
    out:
      figures: {hide: true}
