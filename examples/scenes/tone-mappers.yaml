# Light too bright for a screen, for comparing tone mappers.
version: 1
render: {size: [360, 360]}
camera: {position: [0, 0, 7.6], target: [0, 0, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1, -1], intensity: 3}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
objects:
  - {shape: sphere, material: {diffuse: "#f07030", specular: 0.3, shininess: 40}, scale: 0.75, translate: [-0.82, 0.82, 0]}
  - {shape: sphere, material: {diffuse: "#30b070", specular: 0.3, shininess: 40}, scale: 0.75, translate: [0.82, 0.82, 0]}
  - {shape: sphere, material: {diffuse: "#4070f0", specular: 0.3, shininess: 40}, scale: 0.75, translate: [-0.82, -0.82, 0]}
  - {shape: sphere, material: {diffuse: "#d0d0d0", specular: 0.3, shininess: 40}, scale: 0.75, translate: [0.82, -0.82, 0]}
