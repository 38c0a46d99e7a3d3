# One knot in the studio, for comparing matte, plastic and metal.
version: 1
render: {size: [360, 360]}
camera: {position: [0, 0.1, 4.6], target: [0, 0.1, 0], fov: 28}
background: "#23262d"
objects:
  - {file: assets/knot.obj, material: {model: plastic, color: "#e8964a"}}
