# Metal, lacquer and a lantern under an evening sky and a soft lamp.
version: 1
render: {size: [1200, 600]}
camera: {position: [0, 2.7, 8.4], target: [0, 0.85, 0], fov: 23}
background: "#1b2030"
fog: {color: "#1b2030", start: 9, end: 17}
lights:
  - {type: environment, file: assets/dusk.hdr, intensity: 0.68, rotation: 115}
  - {type: area, position: [-4, 5, 1], edges: [[1.4, 1.1, 0], [0, 0, 1.6]], color: "#e8f0ff", intensity: 46, shadows: true}
  - {type: directional, direction: [-1, -0.35, 0.8], color: "#6fa8ff", intensity: 0.6}
  - {type: point, position: [2.15, 0.72, 0.1], color: "#ffb050", intensity: 4.5, shadows: true}
materials:
  gold: {model: pbr, baseColor: "#ffcf80", metallic: 1, roughness: 0.2}
  lacquer: {model: pbr, baseColor: "#a81820", metallic: 0, roughness: 0.14}
  chrome: {model: pbr, baseColor: 0.92, metallic: 1, roughness: 0.08}
  jade: {model: pbr, baseColor: "#18a090", metallic: 0, roughness: 0.3}
  shell: {model: pbr, baseColor: "#20242c", metallic: 0, roughness: 0.35, opacityMap: assets/lattice.png, cutoff: 0.5}
  lining: {model: lambert, diffuse: 0.22, opacityMap: assets/lattice.png, cutoff: 0.5}
  stone: {model: pbr, baseColor: "#30343e", metallic: 0, roughness: 0.45}
  floor: {model: pbr, baseColor: "#484c56", metallic: 0, roughness: 0.6}
objects:
  - {shape: cylinder, material: stone, scale: [1.15, 0.09, 1.15], translate: [0, 0.09, 0]}
  - {file: assets/knot.obj, material: gold, scale: 1.2, rotate: [0, -18, 0], translate: [0, 1.1, 0]}
  - {shape: sphere, material: lacquer, scale: 0.72, translate: [-2.2, 0.72, -0.1]}
  - {shape: sphere, material: chrome, scale: 0.33, translate: [-1.35, 0.33, 1.3]}
  - {shape: torus, material: jade, scale: 0.45, translate: [1.05, 0.113, 1.5]}
  - {shape: sphere, material: shell, backMaterial: lining, scale: 0.72, rotate: [15, 0, -20], translate: [2.15, 0.72, 0.1]}
  - {shape: plane, material: floor, scale: 16}
