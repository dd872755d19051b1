Article:
  - id: 7
    name: tea
