# Three things at different depths. The anaglyph is for red and cyan glasses.
version: 1
render: {size: [640, 360], stereo: anaglyph}
camera: {position: [0, 1.6, 6.4], target: [0, 0.8, 0], fov: 27}
background: "#23262d"
fog: {color: "#23262d", start: 10, end: 22}
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95, shadows: true}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  white: {model: blinn-phong, diffuse: 0.75, specular: 0.25, shininess: 60}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {file: assets/knot.obj, material: white, translate: [0, 0.77, 0]}
  - {shape: sphere, material: white, scale: 0.3, translate: [-0.6, 0.3, 1.8]}
  - {shape: cylinder, material: white, scale: [0.25, 1.3, 0.25], translate: [1.4, 1.3, -3]}
  - {shape: plane, material: floor, scale: 16}
