# Lamps and a knot, for showing effects.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 2.4, 8.4], target: [0, 0.7, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.8, shadows: true}
  - {type: ambient, color: "#cfdcff", intensity: 0.25}
objects:
  - {file: assets/knot.obj, material: {diffuse: "#e8664a", specular: 0.35, shininess: 70}, translate: [0, 0.77, 0]}
  - {shape: sphere, material: {model: lambert, emission: [1, 9, 8]}, scale: 0.3, translate: [-1.9, 0.3, 0.5]}
  - {shape: box, material: {diffuse: "#f0c060"}, scale: 0.5, rotate: [0, 32, 0], translate: [1.9, 0.5, 0.2]}
  - {shape: sphere, material: {model: lambert, emission: [40, 22, 6]}, scale: 0.12, translate: [1.9, 1.12, 0.2]}
  - {shape: plane, material: {model: lambert, diffuse: 0.4}, scale: [3, 1, 1.8]}
effects:
  - {type: outline, width: 2}
  - bloom
