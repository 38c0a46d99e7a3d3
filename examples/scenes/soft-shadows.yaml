# Shadows from an area light are sharp at contact and soften with distance.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 3.4, 7.2], target: [0, 0.55, 0], fov: 28}
background: "#23262d"
fog: {color: "#23262d", start: 10, end: 22}
lights:
  - {type: area, position: [-4, 7, -4], edges: [[1.2, 0.6, 0], [0, 0.6, 1.2]], color: "#fff3e2", intensity: 220, shadows: true}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
  - {type: directional, direction: [0.3, 0, -1], intensity: 0.4}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  teal: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70}
  sand: {diffuse: "#f0c060", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {file: assets/knot.obj, material: coral, translate: [0, 0.77, 0]}
  - {shape: sphere, material: teal, scale: 0.62, translate: [-1.9, 0.62, 0.3]}
  - {shape: box, material: sand, scale: 0.5, rotate: [0, 32, 0], translate: [1.9, 0.5, 0.2]}
  - {shape: plane, material: floor, scale: 16}
