package dev.lambent.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WordScannerTest {
    /** The text is longer than the read buffer, so lines and line ends straddle its edge. */
    @Property(seed = "1", tries = 10)
    void numbersEqualTheJdksAndLinesAreCounted(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> numbers = Stream.generate(() -> String.format(
                        Locale.ROOT,
                        "%." + random.nextInt(18) + (random.nextBoolean() ? "f" : "e"),
                        random.nextGaussian() * Math.pow(10, random.nextInt(8))))
                .limit(10_000)
                .toList();
        String text = String.join(List.of("\n", "\r\n", "\r").get(random.nextInt(3)), numbers);
        WordScanner words = new WordScanner(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Path.of("n"),
                new Warnings(message -> {}));
        List<Double> read = new ArrayList<>();
        while (words.nextLine()) {
            read.add(words.number());
            assertThat(words.lineNumber()).isEqualTo(read.size());
        }
        assertThat(read).isEqualTo(numbers.stream().map(Double::valueOf).toList());
    }
}
