# Attaches the built files to the GitHub release of a version tag, such as v0.1.0.
name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  release:
    needs: test
    permissions:
      contents: write
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - name: Check the tag against package.json
        run: |
          version="v$(node --print 'require("./package.json").version')"
          if [ "$GITHUB_REF_NAME" != "$version" ]; then
            echo "The tag is $GITHUB_REF_NAME, but package.json says $version." >&2
            exit 1
          fi
      - uses: actions/cache@v6
        with:
          path: ~/.cache/gray-partitions
          key: wasm-tools-${{ hashFiles('Cargo.lock', 'scripts/setup/wasm-tools.js') }}
      - name: Use the Rust that the tests used
        run: rustup toolchain install 1.95.0 --profile minimal && rustup default 1.95.0
      - run: npm run build
      - name: Gather the files
        run: |
          files="$RUNNER_TEMP/release"
          mkdir "$files"
          cp dist/gray-partitions*.js dist/offline.html "$files"
          (cd dist && zip --quiet --recurse-paths "$files/gray-partitions-site.zip" .)
          npm pack --pack-destination "$files"
      - name: Attach them
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        # The release exists already if it was made on GitHub, or if this job is run again.
        run: |
          if gh release view "$GITHUB_REF_NAME" > /dev/null; then
            gh release upload "$GITHUB_REF_NAME" "$RUNNER_TEMP"/release/* --clobber
          else
            gh release create "$GITHUB_REF_NAME" "$RUNNER_TEMP"/release/* --verify-tag --generate-notes
          fi
