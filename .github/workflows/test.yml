name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  suites:
    name: Every suite
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 45
    env:
      LANG: C.UTF-8
    steps:
      - run: apt-get update -qq && apt-get install -qq -y --no-install-recommends git ca-certificates default-jdk maven
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  install:
    name: Install on ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true

      - name: Java and the command
        if: runner.os != 'Windows'
        run: |
          ./mvnw -B -q -pl java-core,java-table test
          bin/jointdep examples/liver.csv --html report.html
      - name: Java and the command, in cmd.exe
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          call mvnw.cmd -B -q -pl java-core,java-table test || exit /b 1
          set JAVA_OPTS="-Dexample=two words"
          call bin\jointdep.cmd examples\liver.csv --html report.html

      - name: Python
        run: |
          python -m pip install ./python-package
          cd "$RUNNER_TEMP"
          python -X utf8 -c 'import jointdep; print(jointdep.dependence_map(jointdep.load_liver()))'
          jointdep "$GITHUB_WORKSPACE/examples/liver.csv"

      - name: Point R to Java
        if: runner.os != 'Windows'
        run: sudo "$(command -v R)" CMD javareconf JAVA_HOME="$JAVA_HOME"
      - name: R
        run: |
          Rscript -e 'install.packages("rJava")'
          R CMD INSTALL r-package
          Rscript -e 'print(jointdep::dependence_map(airquality))'
