Article:
  - name: tea
  - name: milk
