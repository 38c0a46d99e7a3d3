# A coarse mesh, for comparing shading modes.
version: 1
render: {size: [360, 360], crease: 180}
camera: {position: [0, 0.1, 4.6], target: [0, 0.1, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
objects:
  - {file: assets/coarse-knot.obj, material: {diffuse: "#2fa8a0", specular: 0.6, shininess: 50}}
