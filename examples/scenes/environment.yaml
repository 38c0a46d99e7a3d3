# An HDR sky lights the scene and is its background.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 0.3, 6.5], target: [0, 0.1, 0], fov: 34}
background: environment
lights:
  - {type: environment, file: assets/dusk.hdr}
objects:
  - {shape: sphere, material: {model: pbr, baseColor: 0.95, metallic: 1, roughness: 0.05}, scale: 0.85, translate: [-2.1, 0, 0]}
  - {file: assets/knot.obj, material: {model: pbr, baseColor: "#ffd58a", metallic: 1, roughness: 0.3}}
  - {shape: sphere, material: {model: lambert, diffuse: 0.8}, scale: 0.85, translate: [2.1, 0, 0]}
