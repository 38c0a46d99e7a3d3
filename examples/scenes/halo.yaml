# Closed meshes filled with a medium: the thicker it is, the more it glows or darkens.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 0.1, 7.4], target: [0, 0.1, 0], fov: 28}
background: "#10131c"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
objects:
  - {shape: sphere, material: {diffuse: "#28406a", specular: 0.1}, scale: 0.72, translate: [-2.05, 0.1, 0]}
  - {shape: sphere, material: {opacity: 0, extinction: 0.7, halo: "#70c8ff"}, translate: [-2.05, 0.1, 0]}
  - {file: assets/knot.obj, material: {opacity: 0, extinction: [2.4, 0.9, 0.25], halo: 1}, translate: [0.15, 0, 0]}
  - {shape: box, material: {opacity: 0, extinction: [0.2, 0.9, 0.6], halo: 1}, scale: 0.5, rotate: [30, 40, 0], translate: [2.15, 0.1, 0]}
