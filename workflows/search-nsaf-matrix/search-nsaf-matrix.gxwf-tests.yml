- doc: Two runs of the example study, in which P21841 truly has 70 and 64 spectra, and P34087 14 and 19.
  job:
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: Müller's "1st", path: ../../test-data/tpp/interact-control_001.pep.xml}
        - {class: File, identifier: 2nd run, path: ../../test-data/tpp/interact-treated_001.pep.xml}
    Protein database: {class: File, path: ../../test-data/tpp/proteins.fasta}
  outputs:
    NSAF matrix:
      asserts:
        - {that: has_line_matching, expression: 'protein\tlength\tdescription\t2nd run_adjusted_spectra\tMüller.s "1st"_adjusted_spectra\t.*'}
        - {that: has_line_matching, expression: 'P21841\t163\t[^\t]*\t(5\d|6[0-4])\t(6\d|70)\t.*'}
        - {that: has_line_matching, expression: 'P34087\t728\t[^\t]*\t1[6-9]\t1[2-4]\t.*'}
