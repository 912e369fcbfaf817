- doc: Two simulated runs, between which SPIKE1 truly rises fourfold and SPIKE2 falls fourfold.
  job:
    LC-MS runs:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: mix1_1, path: ../../test-data/lcms/mix1_1.mzML}
        - {class: File, identifier: mix2_1, path: ../../test-data/lcms/mix2_1.mzML}
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: mix1_1, path: ../../test-data/lcms/mix1_1.pep.xml}
        - {class: File, identifier: mix2_1, path: ../../test-data/lcms/mix2_1.pep.xml}
  outputs:
    Abundance matrix:
      asserts:
        - {that: has_n_lines, n: 9}
        - {that: has_line_matching, expression: 'SPIKE1\t(9|1[0-2])\d{6}\t(3[6-9]|4[0-8])\d{6}'}
        - {that: has_line_matching, expression: 'SPIKE2\t1[1-3]\d{7}\t(2[89]|3[0-4])\d{6}'}
