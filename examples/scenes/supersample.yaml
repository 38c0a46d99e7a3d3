# An unfiltered texture and thin highlights, which edge samples alone cannot smooth.
version: 1
render: {size: [360, 360], supersample: 2}
camera: {position: [0, 1.3, 5.5], target: [0, 0.75, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
objects:
  - {file: assets/knot.obj, material: {diffuse: "#205a70", specular: 3, shininess: 900}, scale: 0.8, translate: [0, 0.75, 0]}
  - {shape: plane, material: {model: lambert, diffuse: 0.9, diffuseMap: {file: assets/lattice.png, filter: nearest}}, scale: [1.5, 1, 1.5], rotate: [0, 20, 0]}
  - {shape: plane, material: {model: lambert, diffuse: 0.9, diffuseMap: {file: assets/lattice.png, filter: nearest}}, scale: [1.5, 1, 1.5], rotate: [0, 20, 0], translate: [-1.026, 0, -2.819]}
  - {shape: plane, material: {model: lambert, diffuse: 0.9, diffuseMap: {file: assets/lattice.png, filter: nearest}}, scale: [1.5, 1, 1.5], rotate: [0, 20, 0], translate: [-2.052, 0, -5.638]}
  - {shape: plane, material: {model: lambert, diffuse: 0.9, diffuseMap: {file: assets/lattice.png, filter: nearest}}, scale: [1.5, 1, 1.5], rotate: [0, 20, 0], translate: [-3.078, 0, -8.457]}
