- doc: The example study, in which SIM6 truly falls fourfold and SIM1 does not change.
  job:
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: control_001, path: ../../test-data/tpp/interact-control_001.pep.xml}
        - {class: File, identifier: control_002, path: ../../test-data/tpp/interact-control_002.pep.xml}
        - {class: File, identifier: treated_001, path: ../../test-data/tpp/interact-treated_001.pep.xml}
        - {class: File, identifier: treated_002, path: ../../test-data/tpp/interact-treated_002.pep.xml}
    Combined protXML: {class: File, path: ../../test-data/tpp/interact-COMBINED.prot.xml}
    Protein database: {class: File, path: ../../test-data/tpp/proteins.fasta}
    Design table: {class: File, path: ../../test-data/tpp/design.tsv}
  outputs:
    Comparison:
      asserts:
        - {that: has_n_lines, n: 17}
        - {that: has_line_matching, expression: 'O80855\t-2\.\d+\t0\.0[0-4]\d+\t.*GN=SIM6 .*'}
        - {that: has_line_matching, expression: 'P21841\t-?0\.\d+\t0\.[5-9].*'}
