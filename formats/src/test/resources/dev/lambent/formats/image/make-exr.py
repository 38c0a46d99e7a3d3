"""Writes the OpenEXR files of ExrCompressionTest with OpenImageIO, which uses the format's own library."""
import numpy as np
import OpenImageIO as oiio

y, x = np.mgrid[:35, :21]
PIXELS = np.stack([1 + x / 8, 2 + y / 16, (x + y) / 64 + 0.25, 1 + 0 * x, x % 2], -1).astype("f")


def spec(pixels, kind, compression, tile=0):
    result = oiio.ImageSpec(pixels.shape[1], pixels.shape[0], pixels.shape[2], kind)
    result.attribute("compression", compression)
    result.tile_width = result.tile_height = tile
    result.x, result.y = 3, -5
    return result


def write(name, pixels, *specs):
    out = oiio.ImageOutput.create(name)
    out.open(name, specs)
    for part, each in enumerate(specs):
        if part:
            out.open(name, each, "AppendSubimage")
        out.write_image(pixels / (1 + part))
    out.close()


for compression, kind in ("piz", "half"), ("pxr24", "float"), ("dwaa", "half"), ("dwab", "float"):
    write(compression + ".exr", PIXELS, spec(PIXELS, kind, compression))
write("tiles.exr", PIXELS, spec(PIXELS, "float", "piz", 16))
write("parts.exr", PIXELS, spec(PIXELS, "half", "zip", 16), spec(PIXELS, "half", "zip", 16))
RAMP = np.arange(600 * 32, dtype="u2").view("f2").reshape(32, 600, 1)
write("ramp.exr", RAMP.astype("f"), spec(RAMP, "half", "piz"))
