# Checks every push and pull request, and then publishes the site or a release.
# docs/publishing.md says what to switch on. This has passed actionlint, but has not run on GitHub.
name: Check and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    name: Lint and tests
    runs-on: ubuntu-latest
    container: node:22-bookworm # Debian, for its builds of Chromium, Firefox and WebKit
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      # The tests hold the book to its own words and chapters, so an adapted course would fail them.
      # Its notebooks and its build are still checked, by the other jobs.
      - if: vars.OWN_COURSE != 'true'
        run: |
          git config --global --add safe.directory '*'
          apt-get update -qq && apt-get install -y -qq python3-venv python3-dev
          bash .ci/run

  notebooks:
    name: nbval, ${{ matrix.os }}, Python ${{ matrix.python }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11"]
        include:
          - { os: ubuntu-latest, python: "3.x" } # the newest
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          check-latest: true
      - run: pip install -c requirements.txt .
      - run: python -m tests.coding.solved _build/solved
      - run: pytest book _build/solved

  site:
    name: Site and PDF
    needs: [test, notebooks]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: pip install -c requirements.txt .
      # This fails if Python for the browser cannot be had.
      - run: exolab read --python --build-only --language all --out _build/html
      - run: exolab pdf --site _build/html --out _build/html/exolab.pdf
      - run: |
          for folder in book/locale/*/; do
            [ -d "$folder" ] || continue
            code=$(basename "$folder")
            exolab pdf --language "$code" --site _build/html --out "_build/html/$code/exolab.pdf"
          done
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _build/html

  pages:
    name: Publish on GitHub Pages
    needs: [site]
    if: github.event_name != 'pull_request' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  release:
    name: Publish a release
    needs: [test, notebooks]
    if: github.event_name == 'push' && github.ref_type == 'tag'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: make release
      - run: gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --notes-file CHANGELOG.md
        env:
          GH_TOKEN: ${{ github.token }}
