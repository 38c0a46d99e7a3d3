render: {size: [800, 450]}
camera: {position: [0, 3.5, 8], target: [0, 0.7, 0], fov: 32}
lights:
  - {type: ambient, intensity: 0.08}
  - {type: directional, direction: [1, -1, -1], intensity: 0.35}
  - {type: beam, direction: [0.5, -2, -0.7], radius: 2.8, color: "#ffe9c8", intensity: 0.8}
materials:
  velvet: {model: minnaert, diffuse: [0.45, 0.04, 0.1], k: 0.5}
  cartoon: {model: blinn-phong, diffuse: [0.1, 0.6, 0.3], specular: 0.5, shading: toon, bands: 4}
  floor: {model: lambert, diffuseMap: {file: tile.png, filter: bicubic}}
objects:
  - {shape: sphere, material: velvet, translate: [-1.3, 1, 0]}
  - {shape: torus, material: cartoon, rotate: [60, -25, 0], translate: [1.3, 1, 0]}
  - {shape: plane, material: floor, scale: 2, translate: [-2, 0, -2]}
  - {shape: plane, material: floor, scale: 2, translate: [2, 0, -2]}
  - {shape: plane, material: floor, scale: 2, translate: [-2, 0, 2]}
  - {shape: plane, material: floor, scale: 2, translate: [2, 0, 2]}
