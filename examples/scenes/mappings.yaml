# One image laid by uv, planar, cylindrical, spherical and triplanar mapping. The seams face the camera.
version: 1
render: {size: [800, 190]}
camera: {position: [0, 4, 16], orthographic: 2.75}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - {shape: torus, rotate: [55, 0, 0], translate: [-4.5, 0, 0], material: {diffuse: 1, diffuseMap: {file: assets/target.png, scale: [6, 2, 1]}}}
  - {shape: sphere, rotate: [0, 50, 0], translate: [-2.25, 0, 0], material: {diffuse: 1, diffuseMap: {file: assets/target.png, mapping: planar, axis: z, scale: 2}}}
  - {shape: cylinder, scale: 0.8, rotate: [0, 170, 0], material: {diffuse: 1, diffuseMap: {file: assets/target.png, mapping: cylindrical, scale: [6, 2, 1]}}}
  - {shape: sphere, rotate: [-25, 170, 0], translate: [2.25, 0, 0], material: {diffuse: 1, diffuseMap: {file: assets/target.png, mapping: spherical, scale: [6, 3, 1]}}}
  - {file: assets/knot.obj, translate: [4.5, 0, 0], material: {diffuse: 1, diffuseMap: {file: assets/target.png, mapping: triplanar, scale: 2}}}
