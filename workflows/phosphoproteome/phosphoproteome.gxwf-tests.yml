- doc: A simulated phosphoproteome, in which some sites rise by themselves and others only with their proteins.
  job:
    Sites or ions: {class: File, path: ../../test-data/phospho/evidence.tsv}
    Protein database: {class: File, path: ../../test-data/phospho/proteins.fasta}
    Proteome: {class: File, path: ../../test-data/phospho/proteome.tsv}
    Design table: {class: File, path: ../../test-data/phospho/design.tsv}
  outputs:
    Called changes:
      asserts:
        - {that: has_text, text: 'P00001_S19'}
        - {that: not_has_text, text: 'P00000_S19'}
