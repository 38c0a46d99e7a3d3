# A point light on the left, a hard spot in the middle, a smooth spot on the right, and faint directional light.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 4.6, 9], target: [0, 0.3, 0], fov: 28}
background: 0
lights:
  - {type: directional, direction: [1, -1, -1], color: "#8fa8ff", intensity: 0.05}
  - {type: point, position: [-3.3, 1.2, 0.9], color: "#ffb060", intensity: 1.6, shadows: true}
  - {type: spot, position: [0, 4, 1], direction: [0, -4, -1], angle: 16, intensity: 14, shadows: true}
  - {type: spot, position: [2.8, 4, 1], direction: [0, -4, -1], angle: 22, innerAngle: 6, color: "#70d8ff", intensity: 16, shadows: true}
materials:
  white: {model: blinn-phong, diffuse: 0.75, specular: 0.25, shininess: 60}
  floor: {model: lambert, diffuse: 0.42}
objects:
  - {shape: sphere, material: white, scale: 0.55, translate: [-2.8, 0.55, 0]}
  - {shape: sphere, material: white, scale: 0.55, translate: [0, 0.55, 0]}
  - {shape: sphere, material: white, scale: 0.55, translate: [2.8, 0.55, 0]}
  - {shape: plane, material: floor, scale: 16}
