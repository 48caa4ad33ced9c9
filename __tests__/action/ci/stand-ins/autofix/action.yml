name: autofix
description: Stands in for autofix-ci/action. It saves the workspace's changes in the folder HANDED_IN.
runs:
  using: composite
  steps:
    - shell: bash
      run: git diff >"$HANDED_IN/autofix"
