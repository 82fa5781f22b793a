# Runs the files of examples/pytest, from the root of your repository, against ccfsim as a service container.
# Copy to .github/workflows/. Push an image built from ccfsim's Dockerfile, and set the variable CCFSIM_IMAGE to its name.
# The settings and the pytest command are tested without Docker. The workflow itself has not run on GitHub.
name: DTC integration
on: [push, pull_request]

jobs:
  integration:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    services:
      # The steps start once the image's health check passes. A private image also needs `credentials`.
      dtc:
        image: ${{ vars.CCFSIM_IMAGE }}
        env:
          CCFSIM_TOKEN: only-for-this-job
        # Keep the numbers the same on both sides: a sandbox names the SFTP port that the server listens on.
        ports: ["127.0.0.1:2222:2222", "127.0.0.1:8080:8080"]
    env:
      CCFSIM_URL: http://127.0.0.1:8080
      CCFSIM_TOKEN: only-for-this-job
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with: { python-version: "3.11" }
      - run: pip install -r requirements.txt
      - name: Test, with a sandbox for each test
        run: python3 -m pytest -n 4 --junitxml=report.xml
      - name: Keep the report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: report
          path: report.xml
