# Once CI has passed on main, this opens a pull request that raises the versions. Merging that publishes them.
# CONTRIBUTING.md lists what the owner has to set up first.
name: Release

on:
  push:
    branches: [main]

concurrency: release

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
      pull-requests: write
      # For npm provenance, and for JSR.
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
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: 'true'
      - name: Publish to JSR
        if: steps.changesets.outputs.published == 'true' && vars.PUBLISH_TO_JSR == 'true'
        run: |
          for name in core node web compat; do
            (cd "packages/failure-$name" && "$GITHUB_WORKSPACE/tests/runtimes/node_modules/deno/deno" publish)
          done
