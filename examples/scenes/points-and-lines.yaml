# The lines and points of an OBJ file, in a cage that is written here.
version: 1
render: {size: [640, 360], line-width: 1.5}
camera: {position: [2.2, 1.7, 6.2], target: [0, -0.08, 0], fov: 28}
background: "#23262d"
objects:
  - {file: assets/helix.obj, material: {model: unlit}}
  - material: {model: unlit, color: 0.35}
    mesh:
      topology: lines
      positions: [[-1, -1, -1], [1, -1, -1], [-1, 1, -1], [1, 1, -1], [-1, -1, 1], [1, -1, 1], [-1, 1, 1], [1, 1, 1]]
      indices: [[0, 1], [2, 3], [4, 5], [6, 7], [0, 2], [1, 3], [4, 6], [5, 7], [0, 4], [1, 5], [2, 6], [3, 7]]
