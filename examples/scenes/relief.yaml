# One wall and one height map. Try --set relief=bump, parallax, parallax-occlusion, horizon or displacement.
version: 1
render: {size: [400, 300]}
camera: {position: [1.9, 0.2, 1.75], target: [0.3, 0.62, 0], fov: 24}
background: "#23262d"
lights:
  - {type: directional, direction: [0.7, -0.75, -0.6], color: "#fff3e2", intensity: 1.9, shadows: true}
  - {type: directional, direction: [-0.2, 0.1, -1], color: "#cfdcff", intensity: 0.2}
  - {type: ambient, color: "#cfdcff", intensity: 0.16}
materials:
  wall:
    model: lambert
    diffuse: 1
    diffuseMap:
      - {type: brick, columns: 3, rows: 6, mortar: 0.2, bevel: 0.1, offset: [0, 0.083, 0]}
      - {type: noise, color1: 0.55, color2: 1.3, scale: 5}
    heightMap: {file: assets/brick-height.png, offset: [0, 0.083, 0]}
    heightScale: 0.06
    heightLevel: 1
    relief: parallax-occlusion
    tessellation: 384
objects:
  - {shape: plane, material: wall, rotate: [90, 0, 0]}
