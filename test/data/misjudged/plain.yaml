# Release 1.0.0 ran this and then proving.yaml, to write the store beside them. It misjudged the long shapes.
samples: 20
orbit: { maxClasses: 50 }
regions:
  - { name: long points, points: points.txt }
  - { name: short points, points: ["80,41,40,32,31,30", "1,1,1,1,1,1"] }
  - { name: long hull, hull: ["6,5,4,4,4,5.99999999999999999"] }
  - { name: short hull, hull: ["15e20,13e20,12e20,11e20,10e20,14e20"] }
  - { name: fat, box: { min: 0.7, max: 1 } }
