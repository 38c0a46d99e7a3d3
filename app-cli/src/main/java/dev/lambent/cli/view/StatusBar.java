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

/** The line under the picture: news on the left, and how far the picture has come on the right. */
final class StatusBar {
    private static final String HINT =
            "Drag to orbit  \u00b7  right-drag to pan  \u00b7  scroll to zoom  \u00b7  drop a file to open it";
    private static final int TICK_MILLIS = 100;

    private final Session session;
    private final JLabel notice = new JLabel(HINT);
    private final JLabel state = new JLabel();
    private final JProgressBar bar = new JProgressBar();
    private final Timer ticker;

    StatusBar(Session session) {
        this.session = session;
        ticker = new Timer(TICK_MILLIS, event -> bar.setValue((int) (100 * session.progress())));
    }

    JComponent component() {
        notice.setName("notice");
        state.setName("state");
        state.setForeground(Style.FAINT);
        JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, Style.scaled(8), 0));
        right.add(state);
        right.add(Style.narrowed(bar, 70));
        JPanel line = new JPanel(new BorderLayout());
        line.add(Style.narrowed(notice, 0), BorderLayout.CENTER);
        line.add(right, BorderLayout.EAST);
        session.observe(this::refresh);
        return Style.padded(line, 5, 12);
    }

    private void refresh() {
        String news = session.notice();
        notice.setText(news.isEmpty() ? HINT : Style.plain(news));
        notice.setToolTipText(news.isEmpty() ? null : Style.plain(news));
        notice.setForeground(news.isEmpty() ? Style.FAINT : Style.ACCENT);
        state.setText(session.picture(session.side()).map(StatusBar::describe).orElse(""));
        if (session.isBusy()) {
            ticker.start();
        } else {
            ticker.stop();
            bar.setValue(0);
        }
    }

    private static String describe(Picture picture) {
        Size size = picture.take().size();
        String time = picture.seconds() < 1
                ? Math.round(1000 * picture.seconds()) + " ms"
                : String.format(Locale.ROOT, "%.1f s", picture.seconds());
        return size.width() + " \u00d7 " + size.height() + "  \u00b7  "
                + picture.quality().describe() + " in " + time;
    }
}
