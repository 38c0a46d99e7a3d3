# A colonnade that fades into exponential fog.
version: 1
render: {size: [640, 360]}
camera: {position: [0.7, 1.5, 7], target: [0, 1.5, 0], fov: 40}
background: "#c5d0dc"
fog: {type: exponential, color: "#c5d0dc", density: 0.055, squared: true}
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95, shadows: true}
  - {type: ambient, intensity: 0.25}
materials:
  coral: {diffuse: "#e8664a", specular: 0.35, shininess: 70}
  teal: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, 1]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, 1]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -3]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -3]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -7]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -7]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -11]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -11]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -15]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -15]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -19]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -19]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -23]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -23]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -27]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -27]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [-2.4, 2, -31]}
  - {shape: cylinder, material: coral, scale: [0.3, 2, 0.3], translate: [2.4, 2, -31]}
  - {file: assets/knot.obj, material: teal, scale: 0.8, translate: [0, 0.61, 0]}
  - {shape: plane, material: floor, scale: 60}
