# A bump map, the normal map of the same heights, displacement by them, and displacement by vectors.
version: 1
render: {size: [800, 220]}
camera: {position: [0, 4, 16], orthographic: 2.7}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - {shape: sphere, translate: [-3.6, 0, 0], material: {diffuse: "#d9774a", specular: 0.3, heightMap: {file: assets/studs-height.png, scale: [16, 8, 1]}, heightScale: 0.08}}
  - {shape: sphere, translate: [-1.2, 0, 0], material: {diffuse: "#d9774a", specular: 0.3, normalMap: {file: assets/studs-normal.png, scale: [16, 8, 1]}}}
  - {shape: sphere, translate: [1.2, 0, 0], material: {diffuse: "#d9774a", specular: 0.3, heightMap: {file: assets/studs-height.png, scale: [16, 8, 1]}, heightScale: 0.08, relief: displacement}}
  - shape: sphere
    scale: 0.85
    translate: [3.6, 0, 0]
    material:
      diffuse: "#d9774a"
      specular: 0.3
      displacementMap: [{file: assets/studs-height.png, scale: [12, 6, 1]}, {type: gradient, colors: [[0, 0.8, 1]]}]
      displacementZero: 0
      displacementScale: 0.25
