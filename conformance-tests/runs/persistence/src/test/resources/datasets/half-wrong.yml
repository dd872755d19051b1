team:
  - {id: 7, name: Seven}
member:
  - {id: 7, team_id: 99}
