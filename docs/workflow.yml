# Judges every file under solutions/ on each push. Copy it to .github/workflows/judge.yml,
# in a repository that has tsjudge among its devDependencies.
name: Judge

on: [push, pull_request]

permissions:
  contents: read

jobs:
  judge:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Allow the sandbox
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq bubblewrap
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - name: Judge the solutions
        run: npx --no tsjudge submit solutions --isolation namespaces --min-score 80 --format junit --output reports/junit.xml
      - name: Write the HTML report
        if: ${{ !cancelled() }}
        run: npx --no tsjudge history --format html --output reports/results.html
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: reports
