- doc: Four simulated runs, in which SPIKE1 truly rises fourfold and SPIKE2 falls fourfold. Their few spectra alone do not show it.
  job:
    LC-MS runs:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: mix1_1, path: ../../test-data/lcms/mix1_1.mzML}
        - {class: File, identifier: mix1_2, path: ../../test-data/lcms/mix1_2.mzML}
        - {class: File, identifier: mix2_1, path: ../../test-data/lcms/mix2_1.mzML}
        - {class: File, identifier: mix2_2, path: ../../test-data/lcms/mix2_2.mzML}
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: mix1_1, path: ../../test-data/lcms/mix1_1.pep.xml}
        - {class: File, identifier: mix1_2, path: ../../test-data/lcms/mix1_2.pep.xml}
        - {class: File, identifier: mix2_1, path: ../../test-data/lcms/mix2_1.pep.xml}
        - {class: File, identifier: mix2_2, path: ../../test-data/lcms/mix2_2.pep.xml}
    Design table: {class: File, path: ../../test-data/lcms/design.tsv}
  outputs:
    Changes:
      asserts:
        - {that: has_n_lines, n: 9}
        - {that: has_line_matching, expression: 'SPIKE1\t(1\.[5-9]|2\.[0-4])\d*\t[^\t]+\t(0\.0[0-4]|\d\.\d+e-([3-9]|\d\d)).*'}
        - {that: has_line_matching, expression: 'SPIKE2\t-(1\.[5-9]|2\.[0-4])\d*\t[^\t]+\t(0\.0[0-4]|\d\.\d+e-([3-9]|\d\d)).*'}
