# A room with coloured walls, a mirror ball and a glass ball. Try --integrator whitted, photon or radiosity.
version: 1
render: {size: [480, 480], backend: raytrace}
camera: {position: [0, 1, 3.7], target: [0, 1, 0], fov: 40}
background: 0
lights: []
materials:
  white: {model: lambert, diffuse: 0.75}
  orange: {model: lambert, diffuse: [0.75, 0.22, 0.05]}
  teal: {model: lambert, diffuse: [0.06, 0.42, 0.5]}
  lamp: {model: lambert, diffuse: 0, emission: [13, 12, 10.5]}
  mirror: {model: pbr, baseColor: 0.95, metallic: 1, roughness: 0}
  glass: {model: pbr, baseColor: 1, roughness: 0, transmission: 1, thickness: 1}
objects:
  - {shape: plane, material: white}
  - {shape: plane, material: white, rotate: [180, 0, 0], translate: [0, 2, 0]}
  - {shape: plane, material: white, rotate: [90, 0, 0], translate: [0, 1, -1]}
  - {shape: plane, material: orange, rotate: [0, 0, -90], translate: [-1, 1, 0]}
  - {shape: plane, material: teal, rotate: [0, 0, 90], translate: [1, 1, 0]}
  - {shape: plane, material: lamp, scale: 0.3, rotate: [180, 0, 0], translate: [0, 1.999, 0]}
  - {shape: box, material: white, scale: [0.3, 0.3, 0.3], rotate: [0, 20, 0], translate: [-0.42, 0.3, -0.35]}
  - {shape: sphere, material: mirror, scale: 0.3, translate: [-0.42, 0.9, -0.35]}
  - {shape: sphere, material: glass, scale: 0.34, translate: [0.42, 0.34, 0.3]}
