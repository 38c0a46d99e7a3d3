# An opacity map cuts holes in a ball, and in its shadow.
version: 1
render: {size: [640, 360]}
camera: {position: [0.6, 3.2, 6.4], target: [0.6, 0.7, 0], fov: 28}
background: "#23262d"
fog: {color: "#23262d", start: 10, end: 22}
lights:
  - {type: directional, direction: [1.2, -1, 0.1], color: "#fff3e2", intensity: 1.2, shadows: true}
  - {type: directional, direction: [0, -0.3, -1], intensity: 0.25}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  floor: {model: lambert, diffuse: 0.42}
  lattice: {diffuse: "#f0c060", specular: 0.35, shininess: 70, opacityMap: assets/lattice.png, cutoff: 0.5, doubleSided: true}
objects:
  - {shape: sphere, material: lattice, translate: [-0.4, 1, 0]}
  - {shape: plane, material: floor, scale: 16}
