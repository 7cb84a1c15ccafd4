# Every shapely class with primitive entries up to 8, once each. Small integers tie often, so this is
# where the multiform families and cores turn up.
name: lattice
orbit: { prove: 20000 } # prove each open orbit infinite, within this many classes
regions:
  - lattice: { max: 8 }
