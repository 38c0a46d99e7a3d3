# Shadows from a directional light, a spot and a point light.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 2.8, 7.6], target: [0, 0.75, 0], fov: 28}
background: "#23262d"
fog: {color: "#23262d", start: 10, end: 22}
lights:
  - {type: directional, direction: [1, -1, -0.3], color: "#ffe0b8", intensity: 0.6, shadows: true}
  - {type: spot, position: [3, 4, 3], direction: [-3, -4, -3], angle: 30, color: "#8fb8ff", intensity: 20, shadows: true}
  - {type: point, position: [-0.6, 2.4, -2], intensity: 3, shadows: true}
  - {type: ambient, intensity: 0.06}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  teal: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70}
  sand: {diffuse: "#f0c060", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {file: assets/knot.obj, material: coral, translate: [0, 0.97, 0]}
  - {shape: sphere, material: teal, scale: 0.62, translate: [-1.9, 0.62, 0.3]}
  - {shape: box, material: sand, scale: 0.5, rotate: [0, 32, 0], translate: [1.9, 0.5, 0.2]}
  - {shape: plane, material: floor, scale: 30}
