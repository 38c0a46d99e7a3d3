package dev.lambent.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Gives each model a name that no other has, even where case and accents' encoding do not count, and that it keeps. */
final class OutputNames {
    /** What Windows or Hadoop forbids, and what a name in another encoding was decoded to. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cs}<>:\"/\\\\|?*\ufffd]|[. ]$");

    private static final Pattern RESERVED = Pattern.compile(
            "(?i)\\..*|results\\.jsonl|index(-[0-9]+)?\\.html|(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?");

    /** Leaves room for a suffix and an ending within the usual 255. */
    private static final int LONGEST_BYTES = 220;

    private final Map<String, String> recorded = new HashMap<>();
    private final Map<String, Owner> owners = new HashMap<>();
    private final Predicate<String> exists;

    private record Owner(String name, String input, boolean inThisRun) {}

    /** The predicate tells whether a recorded input still exists; the name of one that does not can be reused. */
    OutputNames(Predicate<String> exists) {
        this.exists = exists;
    }

    void remember(String name, String input) {
        if (name.equals(sanitised(List.of(name.split("/", -1)), Integer.MAX_VALUE))) {
            recorded.put(input, name);
            owners.put(folded(name), new Owner(name, input, false));
        }
    }

    List<BatchItem> assign(InputCollector inputs) {
        Map<Path, String> kept = new HashMap<>();
        for (Path model : inputs.all().keySet()) {
            String name = recorded.remove(model.toString());
            if (name != null) {
                kept.put(model, claim(name, model));
            }
        }
        List<BatchItem> items = new ArrayList<>();
        inputs.all().forEach((model, problem) -> {
            String name = kept.get(model);
            items.add(new BatchItem(
                    name != null ? name : fresh(model, inputs.relative(model)), model, problem, inputs.foundIn(model)));
        });
        return items;
    }

    private String fresh(Path model, Path relative) {
        List<String> steps = new ArrayList<>();
        relative.forEach(step -> steps.add(step.toString()));
        String plain = sanitised(steps.isEmpty() ? List.of("") : steps, LONGEST_BYTES);
        String name = plain;
        Owner owner = owners.get(folded(name));
        while (owner != null && (owner.inThisRun || exists.test(owner.input))) {
            name = plain + "~" + Digests.of(name + model).substring(0, 8);
            owner = owners.get(folded(name));
        }
        return claim(owner == null ? name : owner.name, model);
    }

    private String claim(String name, Path model) {
        owners.put(folded(name), new Owner(name, model.toString(), true));
        return name;
    }

    private static String sanitised(List<String> steps, int longest) {
        List<String> safe = new ArrayList<>();
        for (String step : steps) {
            String name = step;
            while (name.getBytes(StandardCharsets.UTF_8).length > longest) {
                name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
            }
            name = UNSAFE.matcher(name).replaceAll("_");
            safe.add(name.isEmpty() || RESERVED.matcher(name).matches() ? "_" + name : name);
        }
        return String.join("/", safe);
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
