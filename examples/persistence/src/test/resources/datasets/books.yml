book:
  - {id: 1, title: Persuasion, author_id: 1}
  - {id: 2, title: Emma, author_id: 1}
author:
  - {id: 1, name: Jane Austen}
