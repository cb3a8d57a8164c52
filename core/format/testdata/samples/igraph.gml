Creator "igraph version 0.10.2 Sun Dec 20 07:37:04 2026"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "mill"
    cost 2.5
    demand 2
  ]
  node
  [
    id 1
    name "farm"
    cost Inf
    demand 1
  ]
  node
  [
    id 2
    name "well"
    cost 4
    demand 0
  ]
  node
  [
    id 3
    name "hut"
  ]
  edge
  [
    source 1
    target 0
  ]
  edge
  [
    source 1
    target 0
  ]
  edge
  [
    source 2
    target 1
  ]
  edge
  [
    source 2
    target 2
  ]
]
