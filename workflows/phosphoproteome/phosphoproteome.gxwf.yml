class: GalaxyWorkflow
label: Phosphoproteome to the sites that change
doc: >-
  This workflow finds the phosphorylation sites that change between conditions, and corrects each
  for its protein if the proteome was measured too.
license: MIT
creator:
  - class: Organization
    name: protally contributors
tags: [proteomics, ptm, phosphorylation]

inputs:
  Sites or ions:
    type: data
    format: [tsv, csv, xlsx, parquet]
    doc: Unedited, such as MaxQuant's evidence.txt or Phospho (STY)Sites.txt.
  Protein database:
    type: data
    format: [fasta, fasta.gz]
    optional: true
    doc: The FASTA file that was searched. It gives and checks the positions.
  Proteome:
    type: data
    format: [tsv, csv, xlsx, parquet]
    optional: true
    doc: A table of proteins from the same samples without enrichment, under the same names.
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
    outputSource: Quantify sites/summary
  Called changes:
    outputSource: Quantify sites/called
  Sites:
    outputSource: Quantify sites/sites
  Changes:
    outputSource: Quantify sites/changes
  Volcano plot:
    outputSource: Quantify sites/volcano
  Quality figures:
    outputSource: Quantify sites/overview
  Report:
    outputSource: Quantify sites/report
  PDF report:
    outputSource: Quantify sites/report_pdf

steps:
  Quantify sites:
    doc: Keeps the localised sites, adds up their ions, and tests each one.
    tool_id: protally_sites
    in:
      tables: Sites or ions
      fasta|file: Protein database
      proteome|proteins: Proteome
      design: Design table
      reference: Condition to compare with
      study_name: Name of the study
