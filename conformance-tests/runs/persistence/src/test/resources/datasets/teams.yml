Member:
  - {id: 1, name: "Ada'); drop table team; --", team_id: 1, mentor_id: 2}
  - {ID: 2, Name: Grace, team_id: 1, mentor_id: 3}
  - {id: 3, name: Edsger, team_id: 2, mentor_id: 1}
team:
  - {id: 1, name: Engines, captain_id: 1}
  - {id: 2, name: Paths}
ticket:
  - id: 1
  - id: 40
