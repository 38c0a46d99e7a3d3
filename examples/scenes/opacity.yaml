# Nested and intersecting surfaces blend correctly, whatever their order.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 3.4, 7.2], target: [0, 0.55, 0], fov: 28}
background: "#23262d"
fog: {color: "#23262d", start: 10, end: 22}
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.5, diffuseMap: assets/tiles.png}
objects:
  - {shape: sphere, material: {diffuse: "#70c0ff", specular: 1, shininess: 120, opacity: 0.3, doubleSided: true}, scale: 1.1, translate: [-1.4, 1.1, 0]}
  - {file: assets/knot.obj, material: coral, scale: 0.75, translate: [-1.4, 1.05, 0]}
  - {shape: plane, material: {diffuse: "#ff5040", emission: [0.3, 0.02, 0.01], opacity: 0.55, doubleSided: true}, scale: 0.95, rotate: [90, 35, 0], translate: [1.4, 1, 0]}
  - {shape: plane, material: {diffuse: "#30d070", emission: [0.01, 0.25, 0.05], opacity: 0.55, doubleSided: true}, scale: 0.95, rotate: [90, -50, 0], translate: [1.4, 1, 0]}
  - {shape: plane, material: {diffuse: "#ffd040", emission: 0, opacity: 0.55, doubleSided: true}, scale: 0.95, rotate: [0, 35, 0], translate: [1.4, 1, 0]}
  - {shape: plane, material: floor, scale: 16}
