# One light whose ambient, diffuse and specular colours differ: blue, orange and green.
version: 1
render: {size: [360, 360]}
camera: {position: [0, 0.1, 4.6], target: [0, 0.1, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1, -1], ambient: [0.02, 0.06, 0.25], diffuse: [0.9, 0.25, 0.05], specular: [0.1, 1, 0.3]}
objects:
  - {file: assets/knot.obj, material: {diffuse: 0.8, specular: 0.9, shininess: 50}}
