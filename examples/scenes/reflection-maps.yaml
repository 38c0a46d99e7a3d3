# Mirrors of one panorama as an equirectangular, a cube and a sphere map, and through a normal map.
version: 1
render: {size: [800, 220]}
camera: {position: [0, 4, 16], orthographic: 2.7}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - {shape: sphere, translate: [-3.6, 0, 0], material: {model: lambert, diffuse: 0, reflectionMap: assets/court.png}}
  - shape: sphere
    translate: [-1.2, 0, 0]
    material:
      model: lambert
      diffuse: 0
      reflectionMap: {file: [assets/court-0.png, assets/court-1.png, assets/court-2.png, assets/court-3.png, assets/court-4.png, assets/court-5.png]}
  - {shape: sphere, translate: [1.2, 0, 0], material: {model: lambert, diffuse: 0, reflectionMap: {type: sphere-map, file: assets/court-ball.png}}}
  - shape: sphere
    translate: [3.6, 0, 0]
    material: {model: lambert, diffuse: 0, reflectionMap: assets/court.png, normalMap: {file: assets/studs-normal.png, scale: [16, 8, 1]}, normalScale: 0.3}
