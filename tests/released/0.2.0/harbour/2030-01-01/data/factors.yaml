format: 1
values:
  wood: [20%, 30%]
  steel: [5%, 10%]
