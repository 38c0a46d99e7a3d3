package dev.lambent.formats.image;

/** Writes MP4 video in H.264, through ffmpeg. */
public final class Mp4Writer extends VideoWriter {
    @Override
    public String name() {
        return "mp4";
    }

    @Override
    public String description() {
        return "MP4 video in H.264, through ffmpeg";
    }

    @Override
    String encoding(boolean opaque) {
        return "-c:v libx264 -crf 17 -pix_fmt yuv420p -movflags +faststart -f mp4";
    }

    @Override
    boolean holdsAlpha() {
        return false;
    }
}
