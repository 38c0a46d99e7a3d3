# Highlights thinner than a pixel, which edge samples alone cannot smooth.
version: 1
render: {size: [360, 360], supersample: 2}
camera: {position: [0, 0.1, 4.6], target: [0, 0.1, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
objects:
  - {file: assets/knot.obj, material: {diffuse: "#205a70", specular: 3, shininess: 900}}
  - {shape: sphere, material: {diffuse: 0.8, opacityMap: assets/lattice.png, cutoff: 0.5}, scale: 0.3, translate: [-0.75, 0.8, 0]}
