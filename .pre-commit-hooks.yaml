# pre-commit passes only the changed maps, so the suppressions of the other maps would look unused.
# `--` keeps a file name from being read as an option. If you set `args`, end them with `--` too.
- id: h3mlint
  name: h3mlint
  description: Lint Heroes III maps with the h3mlint on the PATH
  language: system
  entry: h3mlint --allow-unused-suppressions
  args: [--]
  files: (?i)\.h3[mc]$
  require_serial: true
- id: h3mlint-build
  name: h3mlint
  description: Lint Heroes III maps with an h3mlint that is built on first use (Debian and Ubuntu)
  language: script
  entry: run h3mlint --allow-unused-suppressions
  args: [--]
  files: (?i)\.h3[mc]$
  require_serial: true
