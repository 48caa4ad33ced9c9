name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: The tag is the bundle's version
        run: test "p4fmt ${GITHUB_REF_NAME#v}" = "$(node bin/p4fmt.js --version)"
      - name: Publish the release with the package's tarball
        run: gh release create "$GITHUB_REF_NAME" "$(npm pack --silent)" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Move the major tag, such as v1
        run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
