render: {size: [160, 120], samples: 1}
camera: {position: [3, 3, 5]}
lights: [{type: ambient, intensity: 0.2}, {type: directional, direction: [-1, -3, -2]}]
objects:
  - {shape: box, material: {model: plastic, color: orange, opacity: 0.7}}
  - {shape: plane, material: {model: lambert, diffuseMap: {type: checker}}, scale: 3, translate: [0, -1.1, 0]}
