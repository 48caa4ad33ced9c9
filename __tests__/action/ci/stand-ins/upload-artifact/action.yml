name: upload-artifact
description: Stands in for actions/upload-artifact. It copies the file to the folder HANDED_IN.
inputs:
  name:
    description: The artifact's name
  path:
    description: One file
runs:
  using: composite
  steps:
    - shell: bash
      env:
        NAME: ${{ inputs.name }}
        FILE: ${{ inputs.path }}
      run: cp "$FILE" "$HANDED_IN/$NAME"
