graph [
  multigraph 1
  name "Valley"
  node [
    id 0
    label "mill"
    Cost 2.5
    Demand 2
    capacity 1.0
    pos 0
    pos 0
  ]
  node [
    id 1
    label "farm"
    Cost +INF
    Demand 1
    capacity +INF
    pos 1
    pos 0.5
  ]
  node [
    id 2
    label "well"
    Cost 4.0
    Demand 0
    colour "blue"
    pos 2
    pos 0
  ]
  node [
    id 3
    label "hut"
    pos 1
    pos -1
  ]
  edge [
    source 0
    target 1
    key 0
    weight 1.5
  ]
  edge [
    source 0
    target 1
    key 1
  ]
  edge [
    source 1
    target 2
    key 0
  ]
  edge [
    source 2
    target 2
    key 0
  ]
]
