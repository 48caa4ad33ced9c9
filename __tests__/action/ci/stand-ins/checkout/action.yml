name: checkout
description: Stands in for actions/checkout. It fetches one commit, and keeps the token for a push.
inputs:
  ref:
    description: A branch
    default: ""
runs:
  using: composite
  steps:
    - shell: bash
      env:
        BRANCH: ${{ inputs.ref }}
        TOKEN: ${{ github.token }}
      run: |
        git init --quiet
        git remote add origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        git config http.extraHeader "Authorization: Basic $(printf "x-access-token:$TOKEN" | base64 -w0)"
        git fetch --quiet --depth=1 origin "${BRANCH:-$GITHUB_REF}"
        git checkout --quiet "${BRANCH:-FETCH_HEAD}"
