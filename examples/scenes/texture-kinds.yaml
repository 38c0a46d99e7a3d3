# A 1D ramp, a 2D image, a 3D stack of slices, and the picture of another scene.
version: 1
render: {size: [800, 220]}
camera: {position: [0, 4, 16], orthographic: 2.7}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - {shape: sphere, translate: [-3.6, 0, 0], material: {diffuse: 1, diffuseMap: {type: gradient, mapping: planar, axis: z, rotation: -90, colors: [[0.02, 0.1, 0.5], [0.05, 0.6, 0.4], [0.9, 0.7, 0.1], [0.8, 0.05, 0.02]]}}}
  - {shape: box, scale: 0.75, rotate: [0, 35, 0], translate: [-1.2, 0, 0], material: {diffuse: 1, diffuseMap: assets/target.png}}
  - {shape: sphere, rotate: [0, 50, 0], translate: [1.2, 0, 0], material: {diffuse: 1, diffuseMap: {type: volume, scale: [1, 1, 2], file: [assets/slice-0.png, assets/slice-1.png, assets/slice-2.png, assets/slice-3.png]}}}
  - {shape: box, scale: 0.75, rotate: [0, 35, 0], translate: [3.6, 0, 0], material: {diffuse: 1, diffuseMap: shading.yaml}}
