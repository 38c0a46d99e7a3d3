# Parallel lines of sight keep equal things equal in size.
version: 1
render: {size: [640, 360]}
camera: {position: [4, 3.8, 4], target: [0, 0, 0], orthographic: 5.2}
background: "#23262d"
lights:
  - {type: directional, direction: [-0.4, -1.2, -1], shadows: true}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  teal: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70}
  sand: {diffuse: "#f0c060", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {shape: box, material: teal, scale: 0.4, translate: [-1.3, 0.4, -1.3]}
  - {shape: box, material: sand, scale: 0.4, translate: [-1.3, 0.4, 0]}
  - {shape: box, material: coral, scale: 0.4, translate: [-1.3, 0.4, 1.3]}
  - {shape: box, material: sand, scale: 0.4, translate: [0, 0.4, -1.3]}
  - {shape: box, material: coral, scale: 0.4, translate: [0, 0.4, 0]}
  - {shape: box, material: teal, scale: 0.4, translate: [0, 0.4, 1.3]}
  - {shape: box, material: coral, scale: 0.4, translate: [1.3, 0.4, -1.3]}
  - {shape: box, material: teal, scale: 0.4, translate: [1.3, 0.4, 0]}
  - {shape: box, material: sand, scale: 0.4, translate: [1.3, 0.4, 1.3]}
  - {shape: box, material: floor, scale: [2, 0.08, 2], translate: [0, -0.08, 0]}
