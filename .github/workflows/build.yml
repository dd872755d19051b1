name: build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # The README's test command, which also checks the whole compatibility table.
  all:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: mvn --batch-mode --no-transfer-progress --fail-at-end verify -Pfull
      - uses: actions/upload-artifact@v4
        if: always()
        with: { name: compatibility, path: "target/compatibility.*" }

  container:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
        profile:
          - tomcat-embedded
          - weld-embedded
          - wildfly-managed
          - wildfly-remote
          - wildfly-embedded
          - glassfish-managed
          - glassfish-remote
          - glassfish-embedded
          - clustering
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "${{ matrix.java }}", cache: maven }
      - run: mvn --batch-mode --no-transfer-progress verify -P${{ matrix.profile }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: "logs-${{ matrix.profile }}-${{ matrix.java }}", path: "**/target/berth/*.log" }
