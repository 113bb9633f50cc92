# Runs action.yml on the sample maps.
name: Samples
on:
  pull_request:
    paths: [action.yml, "action/**", "samples/**"]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ./
        with:
          paths: |
            samples/two-rivers.h3m
            samples/river-saga.h3c
