# A coarse mesh, for comparing the ways to draw it.
version: 1
render: {size: [360, 360], draw: hidden-line}
camera: {position: [0, 0.1, 4.6], target: [0, 0.1, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, intensity: 0.35}
materials:
  sand: {diffuse: "#f0c060", specular: 0.35, shininess: 70}
objects:
  - {file: assets/coarse-knot.obj, material: sand}
