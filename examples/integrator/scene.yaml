version: 1
camera: {position: [0, 3, 6], target: [0, 0.7, 0]}
objects:
  - {shape: sphere, translate: [0, 1, 0]}
  - {shape: plane, scale: 4}
