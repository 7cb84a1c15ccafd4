# The surroundings of the paper's Liu-Joe example. The wider the ball, the more other families it meets.
name: around Liu-Joe
seed: 1
samples: 20000
orbit: { prove: 20000 } # prove each open orbit infinite, within this many classes
regions:
  # A radius is relative to the largest entry of the centre.
  - name: within 1%
    ball: { center: &liu-joe [80, 41, 40, 32, 31, 30], radius: 0.01 }
  - name: within 5%
    ball: { center: *liu-joe, radius: 0.05 }
  - name: within 20%
    ball: { center: *liu-joe, radius: 0.2 }
  # The segment to the paper's example of R1+.
  - name: towards R1+
    hull: [*liu-joe, [75, 65, 60, 55, 50, 70]]
