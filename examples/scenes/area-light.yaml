# A glowing panel, whose reflection blurs as the balls grow rougher.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 2.2, 8], target: [0, 1.1, 0], fov: 30}
background: 0
lights:
  - {type: area, position: [0, 2.9, 0.6], edges: [[4, 0, 0], [0, 0, 1.4]], color: "#fff0dc", intensity: 5}
  - {type: ambient, intensity: 0.03}
objects:
  - {shape: plane, material: {model: unlit, color: "#fff0dc", doubleSided: true}, scale: [2, 1, 0.7], translate: [0, 2.91, 0.6]}
  - {shape: sphere, material: {model: pbr, baseColor: "#d8452c", metallic: 0, roughness: 0.1}, scale: 0.7, translate: [-1.8, 0.7, 0]}
  - {shape: sphere, material: {model: pbr, baseColor: "#d8452c", metallic: 0, roughness: 0.3}, scale: 0.7, translate: [0, 0.7, 0]}
  - {shape: sphere, material: {model: pbr, baseColor: "#d8452c", metallic: 0, roughness: 0.6}, scale: 0.7, translate: [1.8, 0.7, 0]}
  - {shape: plane, material: {model: pbr, baseColor: 0.2, metallic: 0, roughness: 0.4}, scale: 30}
