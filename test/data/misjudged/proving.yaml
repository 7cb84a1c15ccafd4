# With this budget, release 1.0.0 made a block of each point.
orbit: { maxClasses: 50, prove: 3000000 }
regions:
  - { name: proved points, points: points.txt }
