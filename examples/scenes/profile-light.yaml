# Point lights near a wall, each with its own brightness by angle from straight down.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 1.9, 8.5], target: [0, 1.6, 0], fov: 28}
background: 0
lights:
  - {type: point, position: [-2.7, 3, -0.7], color: "#ffe2b8", intensity: 3, profile: [1, 0.9, 0.1, 0, 0, 0, 0, 0, 0]}
  - {type: point, position: [0, 2, -0.7], color: "#ffe2b8", intensity: 3, profile: [1, 1, 0.1, 0, 0, 0, 0.1, 1, 1]}
  - {type: point, position: [2.7, 3, -0.7], color: "#ffe2b8", intensity: 3, profile: [1, 0.1, 1, 0.05, 0.5, 0, 0, 0, 0, 0, 0, 0, 0]}
  - {type: ambient, color: "#9cb4ff", intensity: 0.04}
materials:
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {shape: plane, material: floor, scale: 16}
  - {shape: plane, material: {model: lambert, diffuse: 0.7}, scale: 30, rotate: [90, 0, 0], translate: [0, 0, -1]}
