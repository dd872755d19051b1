hen: [{id: 1, egg_id: 1}]
egg: [{id: 1, hen_id: 1}]
