modern:
  - id: 123e4567-e89b-12d3-a456-426614174000
    document: {tags: [a, b], size: 1.50}
    instant: 2024-03-10T02:30:00+02:00
    mood: cross
  - id: 123e4567-e89b-12d3-a456-426614174001
