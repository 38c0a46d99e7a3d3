version: 1
camera: {position: [0, 2, 5], target: [0, 0, 0]}
lights:
  - {type: ambient, intensity: 0.1}
  - {type: directional, direction: [-1, -2, -1], shadows: true}
  - {type: point, position: [2, 3, 2], color: "#fff4e0"}
materials:
  clay: {model: phong, diffuse: [0.7, 0.5, 0.4]}
objects:
  - {file: plain.obj, material: clay, rotate: [0, 30, 0]}
  - {shape: plane, material: clay, scale: [8, 1, 8]}
