# Every shapely class with primitive entries up to 8, once each. Small integers tie often, so this is
# where the multiform families and cores turn up.
name: lattice
regions:
  - lattice: { max: 8 }
