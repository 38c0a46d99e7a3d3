package dev.lambent.cli.view;

import java.util.List;
import java.util.Optional;

/**
 * The render loop's progress with a request.
 *
 * @param request the one that is being worked on
 * @param loaded the last that could be read
 * @param plans for each side, the last that could be made
 * @param errors what keeps the pictures from being up to date
 * @param busy whether better pictures are to come
 */
record RenderStatus(
        ViewRequest request,
        Optional<LoadedScene> loaded,
        List<Optional<ViewportPlanner.Plan>> plans,
        List<String> errors,
        boolean busy) {}
