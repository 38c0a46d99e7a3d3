render: {size: [480, 320], plinth: true, tonemap: reinhard, tonemap.white: 2}
camera: {type: shift-lens, focal: 35, shift: -10, position: [0, 2.2, 7.5], target: [0, 2.2, 0]}
effects: [{type: haze, density: 0.03}]
objects:
  - {shape: {type: gear, teeth: 12}, material: {diffuse: "#d08030"}, translate: [-0.9, 0.15, 0]}
  - {shape: gear, material: {diffuse: "#4080c0"}, rotate: [90, 0, 0], translate: [0.9, 1, 0]}
