# The mode is in `entry`, so that a user's `args` add to it. `identify` has no tag for P4.
- id: p4fmt
  name: p4fmt
  description: Format P4 files
  entry: p4fmt --write
  language: node
  files: (?i)\.p4$
  require_serial: true

- id: p4fmt-check
  name: p4fmt (check)
  description: Show the diff of unformatted P4 files, and fail
  entry: p4fmt --diff
  language: node
  files: (?i)\.p4$
  require_serial: true

- id: p4fmt-system
  name: p4fmt
  description: Format P4 files, with the Node on PATH and nothing installed
  entry: bin/p4fmt.js --write
  language: script
  files: (?i)\.p4$
  require_serial: true

- id: p4fmt-check-system
  name: p4fmt (check)
  description: Show the diff of unformatted P4 files and fail, with the Node on PATH and nothing installed
  entry: bin/p4fmt.js --diff
  language: script
  files: (?i)\.p4$
  require_serial: true
