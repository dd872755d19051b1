book:
  - title: Emma
  - title: Frankenstein
  - title: Persuasion
author:
  - name: Jane Austen
  - name: Mary Shelley
