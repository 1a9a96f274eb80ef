# Once CI has passed on main, this opens a pull request that raises the versions. Merging that publishes them.
# CONTRIBUTING.md lists what the owner has to set up first.
name: Release

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm and JSR trust this workflow by its identity, so it needs no token of theirs.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: pnpm build
      - id: changesets
        uses: changesets/action@v1
        with:
          version: pnpm release:version
          publish: pnpm changeset publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      # It runs whenever no release is being prepared, so a publish that failed can be run again. Deno passes over a
      # version that JSR has already.
      - name: Publish to JSR
        if: steps.changesets.outputs.hasChangesets == 'false' && vars.PUBLISH_TO_JSR == 'true'
        run: |
          for name in core node web compat; do
            (cd "packages/failure-$name" && "$GITHUB_WORKSPACE/tests/runtimes/node_modules/deno/deno" publish)
          done
