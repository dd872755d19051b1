book:
  - {id: 1, title: Notes, author_id: 1}
  - {id: 2, title: Letters, author_id: 1}
  - {id: 120, title: Sketch, author_id: 2}
author:
  - {id: 1, name: Ada}
  - {id: 2, name: Luigi}
review:
  - {id: 1}
  - {id: 2}
  - {id: 300}
