package dev.lambent.formats.scene;

import dev.lambent.formats.tree.Node;
import dev.lambent.internal.Numbers;

/** The {@code version} key. It is checked first, because a newer file may have keys that are unknown here. */
final class FormatVersion {
    private static final int CURRENT = 1;

    private FormatVersion() {}

    static void check(Node root) {
        root.get("version").ifPresent(node -> {
            if (node.number() > CURRENT) {
                throw node.origin()
                        .error("this file is version " + Numbers.format(node.number())
                                + " and needs a newer Lambent; this one reads version " + CURRENT);
            }
            if (node.number() != CURRENT) {
                throw node.mismatch(Integer.toString(CURRENT));
            }
        });
    }
}
