# Lit from behind: without subsurface, with it, and with a thickness map.
version: 1
render: {size: [660, 240]}
camera: {position: [0, 2, 16], orthographic: 2.6}
background: "#23262d"
lights:
  - {type: directional, direction: [0.3, -0.3, 1], color: "#fff3e2", intensity: 1.5}
  - {type: directional, direction: [1, -1, -1], color: "#9cc2ff", intensity: 0.25}
  - {type: ambient, intensity: 0.05}
objects:
  - {file: assets/knot.obj, translate: [-2.35, 0, 0], material: {diffuse: "#e8c9a0"}}
  - {file: assets/knot.obj, material: {diffuse: "#e8c9a0", subsurface: "#ff8a3c", thickness: 0.2}}
  - {file: assets/knot.obj, translate: [2.35, 0, 0], material: {diffuse: "#e8c9a0", subsurface: "#ff8a3c", thickness: 1, thicknessMap: {type: marble, color1: 0.05, color2: 1}}}
