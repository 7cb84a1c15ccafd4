# The paper's R1+: two opposite edges are longer than the other four, and the longest squared length is
# less than 3/2 of the shortest. Every sample follows the eight-state graph from state 1.
name: R1+
seed: 1
samples: 20000
orbit: { prove: 20000 } # prove each open orbit infinite, within this many classes
regions:
  - name: R1+
    # With x1 = 1 the scale is fixed, and no other entry is longer.
    box: { min: [1, 2/3, 2/3, 2/3, 2/3, 2/3], max: 1 }
    where:
      # Edges 1 and 6 are the long pair. The other five pieces of R1+ are relabellings of this one.
      - x6 > x2
      - x6 > x3
      - x6 > x4
      - x6 > x5
      # The bound is strict: on it, ties change the outcome.
      - 2*x1 < 3*x2
      - 2*x1 < 3*x3
      - 2*x1 < 3*x4
      - 2*x1 < 3*x5
