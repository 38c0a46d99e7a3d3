# A ball with holes, which is green outside and gold inside.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 0.8, 4.9], target: [0, 0, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 0.95}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, intensity: 0.3}
materials:
  outside: {diffuse: "#2fa8a0", specular: 0.35, shininess: 70, opacityMap: assets/lattice.png, cutoff: 0.5}
  inside: {diffuse: "#f0c060", specular: 0.35, shininess: 70, opacityMap: assets/lattice.png, cutoff: 0.5}
objects:
  - {shape: sphere, material: outside, backMaterial: inside, rotate: [20, 0, 15]}
