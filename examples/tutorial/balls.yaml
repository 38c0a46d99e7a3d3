render: {size: [640, 320]}
camera: {position: [0, 0, 12], fov: 12}
objects:
  - {shape: sphere, translate: [-1.2, 0, 0], material: {model: measured, file: cc_ibiza_sunset_rgb.bsdf}}
  - {shape: sphere, translate: [1.2, 0, 0], material: flop}
