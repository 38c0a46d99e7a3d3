# Maps on metallic and roughness, on emission, as a decal over a layer, on occlusion, and as a light map.
version: 1
render: {size: [800, 190]}
camera: {position: [0, 4, 16], orthographic: 2.75}
background: "#23262d"
lights:
  - {type: directional, direction: [1, -1.2, -1], color: "#fff3e2", intensity: 1.05}
  - {type: directional, direction: [-1, -0.2, 0.4], color: "#9cc2ff", intensity: 0.4}
  - {type: ambient, color: "#cfdcff", intensity: 0.2}
objects:
  - shape: sphere
    translate: [-4.5, 0, 0]
    material:
      model: pbr
      baseColor: "#e0a860"
      metallic: 1
      metallicMap: {type: checker, scale: [6, 3, 1]}
      roughness: 1
      roughnessMap: {type: noise, color1: 0.25, color2: 0.8}
  - shape: sphere
    translate: [-2.25, 0, 0]
    material: {diffuse: 0.04, emission: [2, 0.45, 0.05], emissionMap: {type: marble, color1: 0, color2: 1, turbulence: 2}}
  - shape: box
    scale: 0.75
    rotate: [0, 35, 0]
    material:
      diffuse: 1
      diffuseMap:
        - {type: wood}
        - {file: assets/target.png, mode: decal, wrap: border, scale: 2, rotation: 45, offset: [0.5, -0.914, 0]}
  - shape: sphere
    translate: [2.25, 0, 0]
    material: {diffuse: 0.15, ambient: 3, occlusionMap: {type: brick, color1: 0.1, color2: 1, variation: 0, bevel: 0.3, columns: 10}}
  - shape: box
    scale: 0.75
    rotate: [0, 35, 0]
    translate: [4.5, 0, 0]
    material: {diffuse: 0.25, lightMap: {type: gradient, colors: [[3, 1.2, 0.2], [0, 0, 0], [0.2, 1, 3]]}}
