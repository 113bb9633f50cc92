# For a tag such as v1.2.3: builds the downloads, checks them, and puts them into a draft of a release.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends bzip2 ca-certificates git
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: /usr/local/bin/micromamba
      - run: ./run release windows
      - run: ./run release linux
      - name: Compare the downloads with the native build
        run: |
          ./run packages downloads
          ./run h3m --version
          for download in build/dist/*; do
            bash tests/downloads/check.sh build/release/bin "$download"
          done
      - run: .ci/run web
      - uses: actions/upload-artifact@v4
        with:
          name: downloads
          path: build/dist

  # Only this job may write, and it builds nothing.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v4
        with:
          name: downloads
          path: downloads
      - run: bash release/publish.sh "$GITHUB_REF_NAME" downloads
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
