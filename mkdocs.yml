site_name: protally
site_description: Protein quantification from mass spectrometry
theme:
  name: readthedocs
  highlightjs: false  # It would be loaded from another site.
use_directory_urls: false  # So that the pages open from a folder, too.
hooks: [docs/hooks.py]
exclude_docs: |
  *.py
  __pycache__/
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
markdown_extensions:
  - toc: {permalink: true}

nav:
  - Start:
      - What protally does: README.md
      - A first study: tutorial.md
      - In Galaxy: galaxy.md
      - A first study in Galaxy: training/tutorial.md
      - What is new: CHANGELOG.md
  - Guides:
      - How do I describe my study?: designs.md
      - How do I start from another program's table?: protein-tables.md
      - DIA, TMT, iTRAQ and SILAC: dia-and-tmt.md
      - Which sites or peptides changed?: sites.md
      - Which proteins changed?: compare.md
      - Two factors, pairs and time courses: questions.md
      - Pathways, figures and a workbook: paper.md
      - Which proteins bind my bait?: interactors.md
      - Can I trust my study?: report.md
      - Which spectra count?: matches.md
      - Which proteins are there?: inference.md
      - How are spectra counted?: methods.md
      - How are ions measured?: xic.md
      - How do ions become proteins?: abundance.md
      - Is my complex whole, and my assay linear?: analysis.md
      - How do I go on in another program?: exports.md
      - Coming from Abacus: abacus.md
      - Coming from MSpC: mspc.md
  - Reference:
      - Tools and options: tools.md
      - Tables and columns: tables.md
      - Formats: formats.md
      - Messages: messages.md
      - The database: database.md
      - Python: api.md
      - Benchmarks: benchmarks.md
  - Admins:
      - Running a server: admins.md
      - Requirements: requirements.md
  - Contributors:
      - Contributing: CONTRIBUTING.md
      - Architecture: architecture.md
