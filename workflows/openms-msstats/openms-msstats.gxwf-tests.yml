- doc: Four simulated runs, in which SPIKE1 truly rises fourfold from mix1 to mix2.
  job:
    LC-MS runs:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: mix1_1, path: ../../test-data/lcms/mix1_1.mzML}
        - {class: File, identifier: mix1_2, path: ../../test-data/lcms/mix1_2.mzML}
        - {class: File, identifier: mix2_1, path: ../../test-data/lcms/mix2_1.mzML}
        - {class: File, identifier: mix2_2, path: ../../test-data/lcms/mix2_2.mzML}
    Identifications:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: mix1_1, path: ../../test-data/openms/mix1_1.idXML}
        - {class: File, identifier: mix1_2, path: ../../test-data/openms/mix1_2.idXML}
        - {class: File, identifier: mix2_1, path: ../../test-data/openms/mix2_1.idXML}
        - {class: File, identifier: mix2_2, path: ../../test-data/openms/mix2_2.idXML}
    Design table: {class: File, path: ../../test-data/lcms/design.tsv}
  outputs:
    Abundance matrix:
      asserts:
        - {that: has_line_matching, expression: 'SPIKE1(\t(9|1[0-2])\d{6}){2}(\t(3[6-9]|4[0-8])\d{6}){2}'}
    MSstats input:
      asserts:
        - {that: has_n_columns, n: 10}
        - {that: has_line_matching, expression: 'SPIKE1\t[A-Z]+\t\d\tNA\tNA\tL\tmix2\tmix2_1\tmix2_1\t\d+'}
