package dev.lambent.formats.image;

/** Writes WebM video in VP9, with alpha, through ffmpeg. */
public final class WebmWriter extends VideoWriter {
    @Override
    public String name() {
        return "webm";
    }

    @Override
    public String description() {
        return "WebM video in VP9, with alpha, through ffmpeg";
    }

    @Override
    String encoding(boolean opaque) {
        return "-c:v libvpx-vp9 -crf 22 -b:v 0 -cpu-used 3 -row-mt 1 -pix_fmt " + (opaque ? "yuv420p" : "yuva420p")
                + " -f webm";
    }

    @Override
    boolean holdsAlpha() {
        return true;
    }
}
