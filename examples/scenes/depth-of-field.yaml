# A wide lens, focused on the knot.
version: 1
render: {size: [640, 360], aperture: 0.3}
camera: {position: [0, 1.5, 6.5], target: [0, 0.85, 0], fov: 28}
background: "#23262d"
fog: {color: "#23262d", start: 12, end: 30}
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95, shadows: true}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  teal: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70}
  sand: {diffuse: "#f0c060", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.5, diffuseMap: assets/tiles.png}
objects:
  - {file: assets/knot.obj, material: coral, translate: [0, 0.77, 0]}
  - {shape: sphere, material: teal, scale: 0.45, translate: [-1.3, 0.45, 2.6]}
  - {shape: sphere, material: sand, scale: 0.45, translate: [-1.8, 0.45, -0.2]}
  - {shape: sphere, material: teal, scale: 0.45, translate: [1.7, 0.45, -1]}
  - {shape: sphere, material: sand, scale: 0.45, translate: [2.9, 0.45, -4]}
  - {shape: sphere, material: teal, scale: 0.45, translate: [4.6, 0.45, -8]}
  - {shape: sphere, material: sand, scale: 0.45, translate: [-3.6, 0.45, -7]}
  - {shape: plane, material: floor, scale: 24}
