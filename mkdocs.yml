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
      - tutorials/check.md
      - tutorials/floor.md
      - tutorials/stresses.md
      - tutorials/paper.md
  - gallery.md
  - Reference:
      - beam-file.md
      - study-file.md
      - result-files.md
      - api.md
      - reference.md
      - installing.md
  - Rule sets:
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
      - atlas.md
      - studies.md
      - design-questions.md
      - published-studies.md
      - statistics.md
  - The model:
      - theory.md
      - limits.md
      - accuracy.md
      - speed.md
      - architecture.md
  - Validation:
      - validation/panedpojaman2018.md
      - validation/panedpojaman2018-plane.md
      - validation/lab-tests.md
      - validation/chung2005.md
      - validation/outside.md
      - validation/verification.md
      - validation/members.md
      - validation/plates.md
      - validation/relations.md
      - validation/pairs.md
      - validation/planted.md
      - validation/posts.md
      - validation/calculix.md
      - validation/cellular.md
      - validation/stability.md
      - validation/mesh.md
      - validation/sensitivity.md
      - validation/sweep.md
      - validation/saternus.md
      - validation/bartus2024.md
      - validation/nie2012.md
