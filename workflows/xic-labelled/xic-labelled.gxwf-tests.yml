- doc: Two simulated SILAC runs, in which the true ratio is 0.27 for PROT1 and 2.03 for PROT4.
  job:
    LC-MS runs:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: silac_1, path: ../../test-data/silac/silac_1.mzXML}
        - {class: File, identifier: silac_2, path: ../../test-data/silac/silac_2.mzXML}
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: silac_1, path: ../../test-data/silac/silac_1.pep.xml}
        - {class: File, identifier: silac_2, path: ../../test-data/silac/silac_2.pep.xml}
  outputs:
    Ratio matrix:
      asserts:
        - {that: has_n_lines, n: 5}
        - {that: has_line_matching, expression: 'PROT1(\t0\.2[5-8]\d*){2}'}
        - {that: has_line_matching, expression: 'PROT4(\t(1\.9|2\.[01])\d*){2}'}
