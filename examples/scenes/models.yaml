# One ball, for comparing reflection models.
version: 1
render: {size: [360, 360]}
camera: {position: [0, 0, 4.8], target: [0, 0, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
objects:
  - {shape: sphere, material: {diffuse: "#e8664a", specular: 0.2, shininess: 40}}
