- doc: A simulated study, in which SIM6 truly falls fourfold and PeptideShaker validates 141 of the first 170 matches.
  job:
    PSM reports:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: control_001, path: ../../test-data/peptideshaker/control_001.tabular}
        - {class: File, identifier: control_002, path: ../../test-data/peptideshaker/control_002.tabular}
        - {class: File, identifier: treated_001, path: ../../test-data/peptideshaker/treated_001.tabular}
        - {class: File, identifier: treated_002, path: ../../test-data/peptideshaker/treated_002.tabular}
    Protein database: {class: File, path: ../../test-data/tpp/proteins.fasta}
    Design table: {class: File, path: ../../test-data/tpp/design.tsv}
  outputs:
    Account of spectra:
      asserts:
        - {that: has_line_matching, expression: 'control_001\t170\t29\t141\t.*'}
    Changes:
      asserts:
        - {that: has_line_matching, expression: 'O80855\t-[12]\.\d+\t.*GN=SIM6 .*'}
