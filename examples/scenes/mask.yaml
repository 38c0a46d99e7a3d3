# A stencil image lets the scene show only where it is bright.
version: 1
render: {size: [640, 360], mask: assets/keyhole.png}
camera: {position: [0, 3.4, 7.2], target: [0, 0.55, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95, shadows: true}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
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
