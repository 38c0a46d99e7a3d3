# The procedural textures: checker, noise, wood, marble and brick.
version: 1
render: {size: [800, 190]}
camera: {position: [0, 4, 16], orthographic: 2.75}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - {shape: sphere, translate: [-4.5, 0, 0], material: {diffuse: 1, diffuseMap: {type: checker, scale: [8, 4, 1], color1: "#22384f", color2: "#eee6d6"}}}
  - {shape: sphere, translate: [-2.25, 0, 0], material: {diffuse: 1, diffuseMap: {type: noise, scale: 1.5, color1: "#0b3d91"}}}
  - {shape: box, scale: 0.75, rotate: [0, 35, 0], material: {diffuse: 1, diffuseMap: {type: wood}}}
  - {shape: sphere, translate: [2.25, 0, 0], material: {diffuse: 1, diffuseMap: {type: marble}, specular: 0.4, shininess: 120}}
  - {shape: box, scale: 0.75, rotate: [0, 35, 0], translate: [4.5, 0, 0], material: {diffuse: 1, diffuseMap: {type: brick}}}
