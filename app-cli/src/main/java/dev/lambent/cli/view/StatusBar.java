package dev.lambent.cli.view;

import dev.lambent.settings.Size;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;

/** The line under the picture: messages on the left, and the progress of refinement on the right. */
final class StatusBar {
    private static final String HINT =
            "Drag to orbit  \u00b7  right-drag to pan  \u00b7  scroll to zoom  \u00b7  drop a file to open it";
    private static final String WALK_HINT =
            "Drag to look  \u00b7  W, A, S, D to walk  \u00b7  E, Q to rise and sink  \u00b7  Shift to run";
    private static final int TICK_MILLIS = 100;

    private final ViewerModel viewer;
    private final JLabel notice = new JLabel(HINT);
    private final JLabel state = new JLabel();
    private final JProgressBar bar = new JProgressBar();
    private final Timer ticker;

    StatusBar(ViewerModel viewer) {
        this.viewer = viewer;
        ticker = new Timer(TICK_MILLIS, event -> bar.setValue((int) (100 * viewer.progress())));
    }

    JComponent component() {
        notice.setName("notice");
        state.setName("state");
        state.setForeground(Theme.FAINT);
        JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, Theme.scaled(8), 0));
        right.add(state);
        right.add(Theme.narrowed(bar, 70));
        JPanel line = new JPanel(new BorderLayout());
        line.add(Theme.narrowed(notice, 0), BorderLayout.CENTER);
        line.add(right, BorderLayout.EAST);
        viewer.observe(this::refresh);
        return Theme.padded(line, 5, 12);
    }

    private void refresh() {
        String news = viewer.notice();
        notice.setText(!news.isEmpty() ? Theme.plain(news) : viewer.isWalking() ? WALK_HINT : HINT);
        notice.setToolTipText(news.isEmpty() ? null : Theme.plain(news));
        notice.setForeground(news.isEmpty() ? Theme.FAINT : Theme.ACCENT);
        state.setText(viewer.picture(viewer.side()).map(StatusBar::describe).orElse(""));
        if (viewer.isBusy()) {
            ticker.start();
        } else {
            ticker.stop();
            bar.setValue(0);
        }
    }

    private static String describe(DisplayImage picture) {
        Size size = picture.viewportFrame().size();
        String time = picture.seconds() < 1
                ? Math.round(1000 * picture.seconds()) + " ms"
                : String.format(Locale.ROOT, "%.1f s", picture.seconds());
        return size.width() + " \u00d7 " + size.height() + "  \u00b7  "
                + picture.quality().describe() + " in " + time;
    }
}
