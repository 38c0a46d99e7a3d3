"""Races the path tracer against Cycles in a room that a panorama and a sun light through its windows. From the checkout:

    blender -b --factory-startup -P benchmarks/cycles.py -- ROOM.glb SKY.hdr EYE_X,Y,Z TARGET_X,Y,Z SUNBEAM_X,Y,Z

Each draws the room with two seeds, and their difference is its noise. The time to a given noise goes with time x noise^2.
"""
import json
import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import bpy
import numpy
from mathutils import Matrix, Vector

WIDTH, HEIGHT, PATHS, BOUNCES, FOV, SKY_STRENGTH, SUN_STRENGTH = 480, 270, 64, 8, 55, 3, 2
LAMBENT = Path(__file__).resolve().parent.parent / "lambent"


def lambent(room, sky, eye, target, sunbeam, folder):
    """Returns what draws the room with a seed into a file."""
    scene = folder / "room.json"
    scene.write_text(json.dumps({
        "render": {"backend": "raytrace", "size": [WIDTH, HEIGHT], "paths": PATHS, "bounces": BOUNCES},
        "camera": {"position": eye, "target": target, "fov": FOV},
        "background": "transparent",
        "lights": [{"type": "environment", "file": sky, "intensity": SKY_STRENGTH},
                   {"type": "directional", "direction": sunbeam, "intensity": SUN_STRENGTH}],
        "objects": [{"file": room}],
    }))
    subprocess.run([LAMBENT, "--version"], check=True)
    return lambda seed, out: subprocess.run(
        [LAMBENT, "render", scene, "--asset-root", "none", "--seed", str(seed), "-o", out], check=True)


def cycles(room, sky, eye, target, sunbeam):
    """The same, with none of the shortcuts that would bias the picture."""
    bpy.ops.wm.read_homefile(use_empty=True)
    numpy.bool = numpy.bool_  # The importer of Blender 3.4 uses this old name.
    bpy.ops.import_scene.gltf(filepath=room)
    scene = bpy.context.scene

    y_up = Matrix.Rotation(math.pi / 2, 3, "X")
    aim = (y_up @ (Vector(eye) - Vector(target))).to_track_quat("Z", "Y")
    bpy.ops.object.camera_add(location=y_up @ Vector(eye), rotation=aim.to_euler())
    scene.camera = bpy.context.object
    scene.camera.data.sensor_fit = "VERTICAL"
    scene.camera.data.angle_y = math.radians(FOV)

    bpy.ops.object.light_add(type="SUN", rotation=(y_up @ Vector(sunbeam)).to_track_quat("-Z", "Y").to_euler())
    bpy.context.object.data.energy = math.pi * SUN_STRENGTH
    bpy.context.object.data.angle = 0

    scene.world = bpy.data.worlds.new("panorama")
    scene.world.use_nodes = True
    nodes = scene.world.node_tree.nodes
    panorama = nodes.new("ShaderNodeTexEnvironment")
    panorama.image = bpy.data.images.load(sky)
    scene.world.node_tree.links.new(panorama.outputs["Color"], nodes["Background"].inputs["Color"])
    nodes["Background"].inputs["Strength"].default_value = SKY_STRENGTH

    for key, value in dict(engine="CYCLES", resolution_x=WIDTH, resolution_y=HEIGHT, film_transparent=True).items():
        setattr(scene.render, key, value)
    scene.render.image_settings.file_format = "OPEN_EXR"
    limits = {kind + "_bounces": BOUNCES for kind in ("max", "diffuse", "glossy", "transmission")}
    for key, value in dict(limits, samples=PATHS, pixel_filter_type="BOX", use_denoising=False,
                           use_adaptive_sampling=False, sample_clamp_indirect=0, blur_glossy=0).items():
        setattr(scene.cycles, key, value)

    def draw(seed, out):
        scene.cycles.seed = seed
        scene.render.filepath = str(out)
        bpy.ops.render.render(write_still=True)
    return draw


def measure(draw, stem):
    """Returns the seconds for one picture, and the RMS difference of two after Reinhard's curve and a gamma of 2.2."""
    files = [stem.with_suffix(f".{seed}.exr") for seed in range(2)]
    start = time.monotonic()
    for seed, file in enumerate(files):
        draw(seed, file)
    seconds = (time.monotonic() - start) / len(files)
    light = numpy.array([bpy.data.images.load(str(file)).pixels[:] for file in files]).reshape(2, -1, 4)[..., :3].clip(0)
    first, second = (light / (light + 1)) ** (1 / 2.2)
    return seconds, 255 * math.sqrt(((first - second) ** 2).mean())


def main(room, sky, *points):
    setup = [str(Path(file).resolve()) for file in (room, sky)] + [json.loads(f"[{point}]") for point in points]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        ours = measure(lambent(*setup, folder), folder / "lambent")
        theirs = measure(cycles(*setup), folder / "cycles")
    print("Lambent: %.1f s, noise %.1f. Cycles: %.1f s, noise %.1f." % (*ours, *theirs))
    print("Lambent takes %.2f of Cycles' time to equal noise." % (ours[0] / theirs[0] * (ours[1] / theirs[1]) ** 2))


main(*sys.argv[sys.argv.index("--") + 1:])
