package dev.lambent.pipeline;

import dev.lambent.backend.Job;
import dev.lambent.image.Image;
import org.apiguardian.api.API;

/** Prepares a scene and draws it. The standard one hands jobs to the backend that they name, one at a time. */
@API(status = API.Status.EXPERIMENTAL)
@FunctionalInterface
public interface DrawStage {
    /** Returns the image of the job's first pass, by way of {@link Job#rasterize} or {@link Job#trace}. */
    Image draw(Job job);
}
