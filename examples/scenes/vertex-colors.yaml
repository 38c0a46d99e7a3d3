# Colours at the vertices, unlit on the triangle and lit on the cube.
version: 1
render: {size: [640, 360]}
camera: {position: [0, 0, 7.2], target: [0, 0, 0], fov: 28}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1, -2], intensity: 0.7}
  - {type: ambient, intensity: 0.35}
objects:
  - material: {model: unlit}
    translate: [-1.5, 0, 0]
    mesh:
      positions: [[-1.3, -1.1, 0], [1.3, -1.1, 0], [0, 1.15, 0]]
      colors: ["#ff0000", "#00ff00", "#0000ff"]
  - material: {model: lambert}
    scale: 0.75
    rotate: [25, -35, -15]
    translate: [1.5, 0, 0]
    mesh:
      positions: [[-1, -1, -1], [1, -1, -1], [-1, 1, -1], [1, 1, -1], [-1, -1, 1], [1, -1, 1], [-1, 1, 1], [1, 1, 1]]
      colors: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 1, 0], [0, 0, 1], [1, 0, 1], [0, 1, 1], [1, 1, 1]]
      indices: [[0, 2, 3], [0, 3, 1], [4, 5, 7], [4, 7, 6], [0, 1, 5], [0, 5, 4],
                [2, 6, 7], [2, 7, 3], [0, 4, 6], [0, 6, 2], [1, 3, 7], [1, 7, 5]]
