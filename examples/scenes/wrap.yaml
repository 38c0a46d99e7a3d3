# Beyond the image's edges: repeat, clamp, mirror and border.
version: 1
render: {size: [800, 220]}
camera: {position: [0, 4, 16], orthographic: 2.7}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - {shape: plane, scale: 1.1, rotate: [76, 0, 0], translate: [-3.6, 0, 0], material: {model: unlit, color: 1, colorMap: {file: assets/target.png, scale: 3, offset: [-1, -1, 0], wrap: repeat}}}
  - {shape: plane, scale: 1.1, rotate: [76, 0, 0], translate: [-1.2, 0, 0], material: {model: unlit, color: 1, colorMap: {file: assets/target.png, scale: 3, offset: [-1, -1, 0], wrap: clamp}}}
  - {shape: plane, scale: 1.1, rotate: [76, 0, 0], translate: [1.2, 0, 0], material: {model: unlit, color: 1, colorMap: {file: assets/target.png, scale: 3, offset: [-1, -1, 0], wrap: mirror}}}
  - {shape: plane, scale: 1.1, rotate: [76, 0, 0], translate: [3.6, 0, 0], material: {model: unlit, color: 1, colorMap: {file: assets/target.png, scale: 3, offset: [-1, -1, 0], wrap: border, border: 0.2}}}
