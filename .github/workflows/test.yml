name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - name: Keep the VS Code that the editor tests install
        uses: actions/cache@v4
        with:
          path: ~/.cache/importscope-dev/code-server-*
          key: code-server-${{ runner.os }}-${{ hashFiles('test/editor/rig/install.mjs') }}
      - run: sudo apt-get update && sudo apt-get install -y graphviz
      - run: bash .ci/run
      - name: Keep the screenshots of failed editor tests
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures-node-${{ matrix.node }}
          path: .cache/failures
          include-hidden-files: true
          if-no-files-found: ignore
