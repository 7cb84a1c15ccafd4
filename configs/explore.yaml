# Samples a little, and then steps across the walls of each family's region to find its neighbours.
# Most families are far too small for sampling to hit.
name: explore
seed: 1
samples: 50000
orbit: { prove: 20000 } # prove each open orbit infinite, within this many classes
regions:
  - name: near-regular
    box: { min: 0.5, max: 1 }
  - name: whole space
    box: { min: 0, max: 1 }
explore:
  families: 2000 # stop after the round that reaches this many; raise it and run again to go on
  tries: 2 # probes per wall
