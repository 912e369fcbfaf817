- doc: A simulated knockout of the kinase P34203, in which the chaperone P83812 truly rises fourfold.
  job:
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: wildtype_1, path: ../../test-data/knockout/wildtype_1.tsv}
        - {class: File, identifier: wildtype_2, path: ../../test-data/knockout/wildtype_2.tsv}
        - {class: File, identifier: wildtype_3, path: ../../test-data/knockout/wildtype_3.tsv}
        - {class: File, identifier: knockout_1, path: ../../test-data/knockout/knockout_1.tsv}
        - {class: File, identifier: knockout_2, path: ../../test-data/knockout/knockout_2.tsv}
        - {class: File, identifier: knockout_3, path: ../../test-data/knockout/knockout_3.tsv}
    Protein database: {class: File, path: ../../test-data/knockout/proteins.fasta}
    Design table: {class: File, path: ../../test-data/knockout/design.tsv}
  outputs:
    Changes:
      asserts:
        - {that: has_line_matching, expression: 'P34203\t-[3-9]\.\d+\t[^\t]+\t(0\.0[0-4]\d+|[\d.]+e-\d+)\t.*GN=KIN1.*'}
        - {that: has_line_matching, expression: 'P83812\t(1\.[5-9]|2\.[0-4])\d+\t[^\t]+\t(0\.0[0-4]\d+|[\d.]+e-\d+)\t.*'}
