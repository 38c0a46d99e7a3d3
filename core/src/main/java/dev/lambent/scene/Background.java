package dev.lambent.scene;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Numbers;
import dev.lambent.math.Color;
import java.util.Collections;
import org.apiguardian.api.API;

/** What shows where there is no object. */
@API(status = API.Status.STABLE)
public final class Background {
    /** Nothing: the picture gets an alpha channel. */
    public static final Background TRANSPARENT = new Background(Color.BLACK, 0);

    /** A dark grey, against which both black and white models show. */
    public static final Background DEFAULT = of(new Color(0.045, 0.048, 0.056));

    /** The scene's environment lights. They are tone mapped. */
    public static final Background ENVIRONMENT = of(Color.BLACK);

    private final Color color;
    private final double alpha;

    private Background(Color color, double alpha) {
        this.color = color;
        this.alpha = alpha;
    }

    /** Returns a plain colour. It is not tone mapped. */
    public static Background of(Color color) {
        return new Background(color, 1);
    }

    /**
     * Returns the background that text names: {@code transparent}, {@code environment}, a CSS name, {@code #rrggbb}, or one or three linear numbers.
     *
     * @throws LambentException that names the origin, for any other text
     */
    public static Background parse(String text, Origin origin) {
        if (text.equals("transparent")) {
            return TRANSPARENT;
        }
        if (text.equals("environment")) {
            return ENVIRONMENT;
        }
        return of(Color.parse(text)
                .or(() -> Numbers.parseList(text)
                        .filter(row -> (row.size() == 1 || row.size() == 3) && Collections.min(row) >= 0)
                        .map(row -> new Color(row.get(0), row.get(row.size() / 2), row.get(row.size() - 1))))
                .orElseThrow(() -> origin.error(
                        "background must be \"#rrggbb\", three linear numbers, a CSS name, transparent or environment, not \""
                                + text + "\"")));
    }

    /** Returns the colour, which is black unless it is a plain colour. */
    public Color color() {
        return color;
    }

    /** Returns 0 if it is transparent, else 1. */
    public double alpha() {
        return alpha;
    }
}
