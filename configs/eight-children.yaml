# Does every orbit close under the two eight-child rules that look at the shape? Thin shapes mostly have a
# family of their own, so this counts orbits without keeping families. An undecided sample would be news.
name: eight-children
rule: 8t-le
orbit: { maxClasses: 2000000, families: false }
regions:
  - &all { name: all shapes, box: { min: 0, max: 1 }, samples: 1000000 }
  - &fat { name: fat shapes, box: { min: 1/2, max: 1 }, samples: 100000 }
  - &lattice { name: lattice 12, lattice: { max: 12 } }
  # Within 1% of a flat square, of a triangle with its centre, and of four points on a line.
  - &slivers { name: slivers, ball: { center: [2, 1, 1, 1, 1, 2], radius: 0.01 }, samples: 1000 }
  - &caps { name: caps, ball: { center: [3, 3, 3, 1, 1, 1], radius: 0.01 }, samples: 1000 }
  - &needles { name: needles, ball: { center: [9, 1, 4, 1, 4, 1], radius: 0.01 }, samples: 1000 }
  - { <<: *all, rule: shortest-diagonal }
  - { <<: *fat, rule: shortest-diagonal }
  - { <<: *lattice, rule: shortest-diagonal }
  - { <<: *slivers, rule: shortest-diagonal }
  - { <<: *caps, rule: shortest-diagonal }
  - { <<: *needles, rule: shortest-diagonal }
