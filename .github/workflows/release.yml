# A tag such as v1.2.3 makes a release. A run started by hand only builds and tests the packages.
name: release
on:
  push:
    tags: ["v[0-9]*"]
  workflow_dispatch:
permissions: {}
concurrency:
  group: release-${{ github.ref }}
defaults:
  run:
    shell: bash

jobs:
  build:
    name: Build on ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025, windows-11-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    permissions:
      contents: read
    steps:
      - name: Keep the line ends of the embedded cases
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Install the Rust that Cargo.toml names
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal --no-self-update
          rustup default "$version"
      - run: python packaging/build --portable
      - name: Run the suite from the wheel, through the action
        uses: ./packaging/action
        with:
          package: target/dist
          args: --builtin
          summary: "false"
      - name: Check that the tag names this version
        if: github.event_name == 'push'
        run: test "$(blobspec --version)" = "blobspec ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.runner }}
          path: target/dist/*.whl
          if-no-files-found: error

  join:
    name: Make one npm package for all platforms
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          pattern: wheel-*
          merge-multiple: true
          path: wheels
      - run: packaging/build --join wheels/*.whl
      - uses: actions/upload-artifact@v6
        with:
          name: packages
          path: target/dist
          if-no-files-found: error

  try-npm:
    name: Try the npm package on ${{ matrix.runner }}
    needs: join
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025, windows-11-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 10
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: packages
      - run: npx --yes --offline --ignore-scripts --package ./*.tgz blobspec run --builtin --tag essential

  release:
    name: Attach the packages to a release
    if: github.event_name == 'push'
    needs: try-npm
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write # to create the release
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: packages
      - run: |
          sha256sum -- *.whl *.tgz > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes --prerelease="$IS_PRERELEASE" ./*.whl ./*.tgz SHA256SUMS
        env:
          IS_PRERELEASE: ${{ contains(github.ref_name, '-') }}
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  pypi:
    name: Publish to PyPI
    if: vars.PUBLISH_TO_PYPI == 'true'
    needs: release
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    environment: pypi
    permissions:
      id-token: write # for trusted publishing
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: wheel-*
          merge-multiple: true
          path: dist
      - uses: pypa/gh-action-pypi-publish@release/v1

  # npm attaches a trusted publisher only to a package that exists, so the first version is published
  # by hand. See "Making a release" in docs/development.md.
  npm:
    name: Publish to npm
    if: vars.PUBLISH_TO_NPM == 'true'
    needs: release
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    environment: npm
    permissions:
      id-token: write # for trusted publishing
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: packages
      # Trusted publishing needs npm 11.5.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      # npm refuses a pre-release, such as 1.2.3-rc.1, without --tag.
      - run: |
          case $GITHUB_REF_NAME in
            *-*) npm publish ./*.tgz --tag next ;;
            *) npm publish ./*.tgz ;;
          esac
