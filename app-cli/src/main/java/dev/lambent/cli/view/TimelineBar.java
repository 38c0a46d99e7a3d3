package dev.lambent.cli.view;

import dev.lambent.io.ReaderSettings;
import java.awt.BorderLayout;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;

/** Plays and scrubs the open file's animation. It shows only if there is one. */
final class TimelineBar {
    private static final int STEPS = 1000;
    private static final int TICK_MILLIS = 33;

    private final ViewerModel viewer;
    private final JPanel panel = new JPanel(new BorderLayout(Theme.scaled(8), 0));
    private final JButton play = new JButton("Pause");
    private final JSlider slider = new JSlider(0, STEPS, 0);
    private final JLabel clock = new JLabel(" ");
    private final Timer ticker = new Timer(TICK_MILLIS, event -> tick());
    /** What showed when the latest pose was asked for. */
    private Optional<DisplayImage> before = Optional.empty();

    private long lastTick;
    private double seconds;
    private boolean showing;

    TimelineBar(ViewerModel viewer) {
        this.viewer = viewer;
    }

    JComponent component() {
        slider.setName("timeline");
        slider.addChangeListener(event -> {
            if (!showing) {
                clip().ifPresent(clip -> {
                    ticker.stop();
                    viewer.pose(clip.start() + (clip.end() - clip.start()) * slider.getValue() / STEPS);
                });
            }
        });
        clock.setName("clock");
        clock.setForeground(Theme.FAINT);
        panel.add(Theme.narrowed(Theme.flat(play, "play", this::togglePlaying), 60), BorderLayout.WEST);
        panel.add(slider, BorderLayout.CENTER);
        panel.add(Theme.narrowed(clock, 110), BorderLayout.EAST);
        panel.setVisible(false);
        viewer.observe(this::refresh);
        return Theme.padded(panel, 3, 6);
    }

    private Optional<LoadedScene.Clip> clip() {
        return viewer.loaded().flatMap(LoadedScene::clip);
    }

    private double shownTime() {
        return viewer.settings(viewer.side()).get(ReaderSettings.TIME);
    }

    void togglePlaying() {
        if (ticker.isRunning()) {
            ticker.stop();
        } else {
            seconds = shownTime();
            lastTick = System.nanoTime();
            ticker.start();
        }
        refresh();
    }

    void stop() {
        ticker.stop();
    }

    /** Time follows the clock, so poses are skipped where drawing is slow. */
    private void tick() {
        // A new pose would cancel the one that is being drawn, and a slow scene would never show any.
        if (viewer.isBusy() && viewer.picture(viewer.side()).equals(before)) {
            return;
        }
        before = viewer.picture(viewer.side());
        long now = System.nanoTime();
        clip().ifPresent(clip -> {
            double played = Math.max(0, seconds - clip.start()) + (double) (now - lastTick) / 1e9;
            seconds = clip.start() + played % (clip.end() - clip.start());
            viewer.pose(seconds);
        });
        lastTick = now;
    }

    private void refresh() {
        panel.setVisible(clip().isPresent());
        clip().ifPresentOrElse(this::show, ticker::stop);
        play.setText(ticker.isRunning() ? "Pause" : "Play");
    }

    private void show(LoadedScene.Clip clip) {
        clock.setText(String.format(Locale.ROOT, "%.2f / %.2f s", shownTime(), clip.end()));
        if (!slider.getValueIsAdjusting()) {
            showing = true;
            slider.setValue((int) Math.round(STEPS * (shownTime() - clip.start()) / (clip.end() - clip.start())));
            showing = false;
        }
    }
}
