render: {size: [10, 10]}
camera: {position: [0, 0, 3.5]}
background: [0.1, 0.16, 0.3]
objects:
  - {shape: torus, material: {model: lambert, diffuse: [0.9, 0.8, 0.6]}, rotate: [90, 0, 0]}
