author:
  - {id: 1, name: Augusta}
book: []
review:
  - {id: 1000}
