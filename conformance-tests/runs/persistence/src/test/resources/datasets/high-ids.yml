# These move an identity column and a sequence, which must not commit.
team: [{id: 500, name: High}]
ticket: [{id: 500}]
