graph [
  directed 1
  multigraph 1
  name "Every <field> &amp; &#34;more&#34;"
  problem "augmentation"
  connectivity "kappa-hat"
  costs "node"
  centre "hub"
  node [
    id 0
    label "M&#252;hle 100%"
    ident "hub"
    name "M&#252;hle 100%"
    cost 2.5
    q 1
    p 3
    d 2
    force "in"
    graphics [ x -12.25 y 0.30000000000000004 ]
  ]
  node [
    id 1
    label "=C:&#92;well&#10;second line"
    ident "7"
    name "=C:&#92;well&#10;second line"
    cost "inf"
    q 0
  ]
  node [
    id 2
    label "8"
    ident "8"
    cost 0.0
    force "out"
    graphics [ x 0.0 y 40.0 ]
  ]
  edge [
    source 1
    target 2
    count 2
  ]
  edge [
    source 2
    target 2
  ]
  edge [
    source 0
    target 2
    kind "candidate"
    count 3
    cost 1.234
    force "in"
  ]
  edge [
    source 1
    target 0
    kind "candidate"
    cost "inf"
  ]
  edge [
    source 0
    target 2
    kind "demand"
    r 2
  ]
]
