# Copy to .github/workflows/. Set the variable CCFSIM_PACKAGE to the URL of a ccfsim tarball, or to its git URL.
name: DTC contract
on: [push, pull_request]

jobs:
  contract:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      CCFSIM_SIGNON: "2001"
      CCFSIM_PASSWORD: ALDER1
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - name: Install ccfsim
        env:
          PACKAGE: ${{ vars.CCFSIM_PACKAGE }}
        run: |
          npm install --prefix "$RUNNER_TEMP/ccfsim" "$PACKAGE"
          echo "$RUNNER_TEMP/ccfsim/node_modules/.bin" >> "$GITHUB_PATH"
      - name: Start the host
        run: |
          ccfsim serve --now 2026-03-10T10:30 > ccfsim.log 2>&1 &
          ccfsim health --wait
      - name: Send what your system wrote
        run: ccfsim send RTP5 tenders.csv --junit ccfsim-report.xml
      - name: Keep the report and the host's log
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: ccfsim
          path: |
            ccfsim-report.xml
            ccfsim.log
      - name: Show the host's side
        if: failure()
        run: ccfsim journal
