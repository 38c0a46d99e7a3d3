package dev.lambent.formats.natives;

import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.Stream;

/**
 * The memory and time that one job may take. Both grow with the input, so a small file is stopped early and a large
 * one is still read.
 *
 * @param megabytes how much the decoder process may grow
 * @param memorySetting the setting that decided that
 * @param seconds how long it may work
 */
record Allowance(int megabytes, Setting<Integer> memorySetting, long seconds) {
    static final Setting<Integer> MAX_MEMORY = Setting.integer(
            "max-decoder-memory", 4096, 1, 1 << 20, "Most megabytes that a native decoder takes for one file");

    static final Setting<Integer> MAX_EXPANSION = Setting.integer(
            "max-decoder-expansion",
            1000,
            1,
            1_000_000_000,
            "Most bytes that a native decoder takes for each byte of input, beyond 256 MB");

    static final Setting<Integer> MAX_SECONDS = Setting.integer(
            "max-decoder-seconds",
            15,
            1,
            1_000_000,
            "Most seconds that a native decoder takes for each megabyte of input, or part of one");

    static final List<Setting<?>> SETTINGS = List.of(MAX_MEMORY, MAX_EXPANSION, MAX_SECONDS);

    private static final int BASE_MEGABYTES = 256;

    static Allowance of(long inputBytes, long declaredBytes, Settings settings) {
        long earned = BASE_MEGABYTES + ((inputBytes * settings.get(MAX_EXPANSION) + declaredBytes) >> 20);
        int most = settings.get(MAX_MEMORY);
        long seconds = settings.get(MAX_SECONDS) * (1 + (Math.max(0, inputBytes - 1) >> 20));
        return earned < most
                ? new Allowance((int) earned, MAX_EXPANSION, seconds)
                : new Allowance(most, MAX_MEMORY, seconds);
    }

    /** Returns these limits' settings after some others. */
    static List<Setting<?>> settingsAfter(List<Setting<?>> others) {
        return Stream.concat(others.stream(), SETTINGS.stream()).toList();
    }

    String memoryOverrun() {
        return "decoding takes more than " + megabytes + " MB" + remedy(memorySetting);
    }

    String timeOverrun() {
        return "decoding takes more than " + seconds + " s" + remedy(MAX_SECONDS);
    }

    private static String remedy(Setting<?> setting) {
        return "; the file may be damaged, or else the setting " + setting.name() + " raises the limit";
    }
}
