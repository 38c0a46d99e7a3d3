# A floor that runs to the horizon, with one sample a pixel. Try --filter.
version: 1
render: {size: [320, 180], samples: 1}
camera: {position: [0, 1, 0], target: [0.5, 0.3, -4], fov: 35}
background: "#23262d"
lights: []
objects:
  - {shape: plane, scale: 60, material: {model: unlit, color: 1, colorMap: {file: assets/chequer.png, scale: 80}}}
