# All shapes, under two notions of "random": a share means nothing without its measure.
# Run it again with --extend for the next samples, or leave it to `mleb schedule`.
name: whole space
seed: 1
samples: 1_000_000
orbit:
  maxClasses: 1000 # an orbit with more classes is open
  prove: 20000 # prove each open orbit infinite, within this many classes
regions:
  - name: uniform squared lengths
    box: { min: 0, max: 1 }
  - name: Gaussian vertices
    vertices: gaussian
schedule: { cron: "0 2 * * *", timezone: UTC } # used by `mleb schedule` alone
