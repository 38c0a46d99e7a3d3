# Every fixed key of a version 1 scene. The middle of the picture is unlit green.
version: 1
render: {size: [40, 30], tonemap: none}
camera: {position: [0, 0, 8], target: [0, 0, 0], up: [0, 1, 0], fov: 40}
background: "#0000ff"
fog: {type: linear, color: 0.5, start: 50, end: 60}
lights:
  - {type: ambient, intensity: 0.1}
  - {type: directional, direction: [-1, -2, -1], color: "#fff4e0", shadows: true}
materials:
  green: {model: unlit, color: [0, 1, 0]}
  clay: {model: phong, shading: gouraud, diffuse: 0.7, diffuseMap: [{type: checker, scale: 4}]}
objects:
  - {shape: box, material: green}
  - {file: part.obj, material: clay, backMaterial: green, scale: [1, 2, 1], rotate: [0, 30, 0], translate: [2, 0, 0]}
  - translate: [-3, 0, 0]
    mesh:
      topology: triangles
      positions: [[0, 0, 0], [1, 0, 0], [0, 1, 0]]
      indices: [0, 1, 2]
      normals: [[0, 0, 1], [0, 0, 1], [0, 0, 1]]
      uvs: [[0, 0], [1, 0], [0, 1]]
      colors: ["#ff0000", 1, [0, 0, 1, 1]]
