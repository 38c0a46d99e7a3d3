# The layers of pbr: clearcoat, sheen, iridescence, anisotropy, and glass.
version: 1
render: {size: [800, 240]}
camera: {position: [0, 3.2, 17], target: [0, 0.9, 0], fov: 12}
background: "#23262d"
objects:
  - shape: plane
    scale: 12
    material: {model: matte, colorMap: {type: checker, scale: 12, color1: 0.06, color2: 0.3}}
  - shape: sphere
    translate: [-4.6, 1, 0]
    material: {model: pbr, baseColor: "#b3202a", metallic: 1, roughness: 0.55, clearcoat: 1}
  - shape: sphere
    translate: [-2.3, 1, 0]
    material: {model: pbr, baseColor: "#1c1a55", roughness: 1, sheenColor: "#b9a8ff", sheenRoughness: 0.5}
  - shape: sphere
    translate: [0, 1, 0]
    material:
      model: pbr
      baseColor: 0.3
      metallic: 1
      roughness: 0.25
      iridescence: 1
      iridescenceIor: 1.8
      iridescenceThickest: 600
      iridescenceThicknessMap: {type: noise, octaves: 1, scale: 0.5}
  - shape: sphere
    translate: [2.3, 1, 0]
    material: {model: pbr, baseColor: 0.85, metallic: 1, roughness: 0.2, anisotropy: 0.8}
  - shape: sphere
    translate: [4.6, 1, 0]
    material: {model: pbr, baseColor: 1, roughness: 0.05, transmission: 1, thickness: 1.5, attenuationColor: "#a8e6d0", attenuationDistance: 2}
