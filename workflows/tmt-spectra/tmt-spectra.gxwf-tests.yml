- doc: One simulated plex, in which P00000 is truly four times as abundant in the treated channels.
  job:
    LC-MS runs:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: plex, path: ../../test-data/reporters/plex.mzML}
    Search results:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: plex, path: ../../test-data/reporters/plex.pep.xml}
    Labelling kit: tmt6
    Sheet of impurities: {class: File, path: ../../test-data/reporters/impurities.tsv}
    Design table: {class: File, path: ../../test-data/reporters/design.tsv}
    Condition to compare with: treated
  outputs:
    Changes:
      asserts:
        - {that: has_line_matching, expression: 'P00000\t-(1\.[7-9]|2\.[0-2])\d*\t.*\tcontrol\ttreated\t.*'}
