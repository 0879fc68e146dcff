site_name: vierendeel
docs_dir: build/docs  # laid out by docs/tools/build.py
site_dir: build/site
use_directory_urls: false
extra_css: [site.css]
theme:
  variant: classic
  font: false
  palette: { primary: blue grey }
  features: [navigation.sections, content.code.copy]
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [build/api]
          options:
            show_source: false
            show_root_heading: true
            show_root_full_path: false
            show_bases: false
            heading_level: 2
markdown_extensions:
  - tables
  - toc: { permalink: true }
  - pymdownx.highlight
  - pymdownx.superfences
  - pymdownx.arithmatex: { generic: true }
nav:
  - Start: index.md
  - Tutorials:
      - tutorials/workbench.md
      - tutorials/check.md
      - tutorials/site-query.md
      - tutorials/stresses.md
      - tutorials/paper.md
      - tutorials/new-question.md
  - output.md
  - gallery.md
  - Reference:
      - beam-file.md
      - study-file.md
      - result-files.md
      - api.md
      - reference.md
      - installing.md
  - design.md
  - exploring.md
  - Design codes:
      - codes/index.md
      - codes/p355.md
      - codes/en1993-1-13.md
      - codes/aisc-dg2.md
      - codes/aisc-dg31.md
  - The papers' methods:
      - methods/vierendeel.md
      - methods/web-post.md
      - methods/shear-split.md
      - methods/slab-openings.md
  - Findings:
      - studies.md
      - reproduce.md
      - statistics.md
  - The model:
      - theory.md
      - slab.md
      - limits.md
      - accuracy.md
      - verification.md
      - soundness.md
      - speed.md
  - For developers:
      - solver.md
      - architecture.md
