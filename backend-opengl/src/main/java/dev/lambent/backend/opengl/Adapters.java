package dev.lambent.backend.opengl;

import dev.lambent.diagnostics.LambentException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lwjgl.system.Platform;

/**
 * The graphics devices of a machine, and the choice among them. Its methods make contexts current on the calling thread.
 *
 * @param usual what the system gives a program that does not choose
 * @param all every device, in the order of their numbers
 * @param wantsSoftware whether the user has asked the system for a driver that runs on the CPU
 */
record Adapters(Adapter usual, List<Adapter> all, boolean wantsSoftware) {
    static final String AUTO = "auto";

    /**
     * One device.
     *
     * @param maybeHardware false if it is known to run on the CPU, without being opened
     * @param opener gives a context, or throws {@link LambentException}
     */
    record Adapter(boolean maybeHardware, Supplier<Context> opener) {}

    static Adapters ofThisMachine() {
        if (Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX) {
            Adapter only = new Adapter(true, GlfwContext::new);
            return new Adapters(only, List.of(only), true);
        }
        return EglDisplays.adapters();
    }

    /** Returns the number and the name of each device, or what is wrong with it. */
    List<String> describe() {
        List<String> lines = new ArrayList<>();
        for (Adapter adapter : all) {
            try (Context context = adapter.opener().get()) {
                lines.add(lines.size() + ": " + context.renderer());
            } catch (LambentException broken) {
                lines.add(lines.size() + ": not usable, as " + broken.getMessage());
            }
        }
        return lines;
    }

    /** Opens the device of a number, the first with some text in its name, or the best. It is empty if there is no such one. */
    Optional<Context> open(String wanted) {
        if (wanted.equals(AUTO)) {
            return Optional.of(openBest());
        }
        // Longer numbers are parts of names, such as 4090.
        if (wanted.matches("[0-9]{1,2}")) {
            return all.stream()
                    .skip(Integer.parseInt(wanted))
                    .findFirst()
                    .map(each -> each.opener().get());
        }
        return openFirst(all, name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)));
    }

    /** The usual device goes first, because the system's own means of choosing a card act on it. */
    private Context openBest() {
        List<Adapter> cards = wantsSoftware
                ? List.of()
                : all.stream().filter(Adapter::maybeHardware).toList();
        if (cards.isEmpty()) {
            return usual.opener().get();
        }
        List<Adapter> tried = Stream.concat(Stream.of(usual), cards.stream()).toList();
        return openFirst(tried, name -> !Trait.isSoftware(name))
                .or(() -> openFirst(all, name -> true))
                .orElseGet(usual.opener());
    }

    private static Optional<Context> openFirst(List<Adapter> adapters, Predicate<String> suits) {
        for (Adapter adapter : adapters) {
            Context context;
            try {
                context = adapter.opener().get();
            } catch (LambentException unusable) {
                continue;
            }
            if (suits.test(context.renderer())) {
                return Optional.of(context);
            }
            context.close();
        }
        return Optional.empty();
    }
}
