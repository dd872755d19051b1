sample:
  - {id: 1, label: No, amount: 1234567890.10, ratio: 0.1, flag: true, born: 1815-12-10, moment: 2024-03-10 02:30:00.123456, content: AAH/}
  - {id: 2, label: 007, flag: no}
  - {id: 3, label: 1.10, amount: null}
  - {id: 4, label: ""}
  - {id: 5, label: "null"}
  - {id: 6, label: " Zoë, \"quoted\"; <b>&\n[null] 😀 "}
  - {id: 7}
