author:
  - name: Ada
  - name: Luigi
  - name: Grace
book:
  - title: Compilers
  - title: Notes
  - title: Letters
  - title: Sketch
