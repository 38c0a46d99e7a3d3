package dev.lambent.cli.view;

import javax.swing.JComponent;

/** A control that shows a value, and tells of the user's changes but not of its own. */
interface Editor<V> {
    JComponent component();

    void show(V value);
}
