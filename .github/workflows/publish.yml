# Publishes a tag such as v1.0.0. docs/releasing.md says what it needs.
name: Publish

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  package:
    needs: test
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - name: Check that the tag names the manifest's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - name: Point the listings at this repository
        run: |
          address="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          npm pkg set repository.type=git repository.url="$address.git" bugs.url="$address/issues"
      - run: npm run package
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: |
            importscope-*.vsix
            importscope-*.tgz

  # A job for each registry, so that one that fails can be run again alone.
  marketplace:
    needs: package
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npx --yes @vscode/vsce@3.9.2 publish --packagePath importscope-*.vsix
        env:
          VSCE_PAT: ${{ secrets.VSCE_PAT }}

  open-vsx:
    needs: package
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npx --yes ovsx@1.4.0 publish importscope-*.vsix
        env:
          OVSX_PAT: ${{ secrets.OVSX_PAT }}

  npm:
    needs: package
    runs-on: ubuntu-latest
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Have npm send the token to its default registry
        run: |
          registry=$(npm config get registry)
          echo "${registry#https:}:_authToken=\${NODE_AUTH_TOKEN}" >> ~/.npmrc
      - run: npm publish ./importscope-*.tgz --provenance --access public
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
