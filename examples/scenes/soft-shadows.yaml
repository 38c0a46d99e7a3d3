# Shadows from an area light are sharp at contact and soften with distance.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 2.8, 7.6], target: [0, 0.75, 0], fov: 28}
background: "#23262d"
fog: {color: "#23262d", start: 10, end: 22}
lights:
  - {type: area, position: [-4, 4, 1.5], edges: [[1.2, 1.2, 0], [0, 0, 1.7]], color: "#fff3e2", intensity: 45, shadows: true}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  teal: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70}
  sand: {diffuse: "#f0c060", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {file: assets/knot.obj, material: coral, translate: [0, 0.97, 0]}
  - {shape: sphere, material: teal, scale: 0.62, translate: [-1.9, 0.62, 0.3]}
  - {shape: box, material: sand, scale: 0.5, rotate: [0, 32, 0], translate: [1.9, 0.5, 0.2]}
  - {shape: cylinder, material: teal, scale: [0.07, 0.8, 0.07], translate: [-0.9, 0.8, 1.7]}
  - {shape: plane, material: floor, scale: 30}
