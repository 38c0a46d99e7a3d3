package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlainRecordsTest {
    record Sample(boolean z, byte b, char c, short s, int i, long j, float f, double d, String text) {}

    private static final Object[][] VALUES = {
        {true, false},
        {(byte) 1, (byte) -1},
        {'a', 'b'},
        {(short) 1, (short) 300},
        {1000, 1001},
        {1L << 40, 1L},
        {Float.NaN, 0f, -0f},
        {Double.NaN, 0.0, -0.0},
        {"a", new String(new char[] {'a'}), null}
    };

    private static final class Loader extends ClassLoader {
        Class<?> define(byte[] code) {
            return defineClass(null, code, 0, code.length);
        }
    }

    private static Object create(Class<?> type, Object[] values) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(values);
    }

    @Property(tries = 200, seed = "5")
    void aRewrittenRecordComparesAsTheJvmsDoes(@ForAll long seed) throws IOException, ReflectiveOperationException {
        byte[] code;
        try (var in = Sample.class.getResourceAsStream("PlainRecordsTest$Sample.class")) {
            code = PlainRecords.rewrite(in.readAllBytes());
        }
        assertThat(new String(code, StandardCharsets.ISO_8859_1)).contains("java/util/Objects");
        Class<?> plain = new Loader().define(code);
        Random random = new Random(seed);
        Object[] first = new Object[VALUES.length];
        Arrays.setAll(first, i -> VALUES[i][random.nextInt(VALUES[i].length)]);
        Object[] second = first.clone();
        int changed = random.nextInt(VALUES.length);
        second[changed] = VALUES[changed][random.nextInt(VALUES[changed].length)];

        Object a = create(plain, first);
        Object b = create(plain, second);
        assertThat(a.equals(b)).isEqualTo(create(Sample.class, first).equals(create(Sample.class, second)));
        assertThat(a.hashCode()).isEqualTo(create(Sample.class, first).hashCode());
        assertThat(a).isNotEqualTo(null).isNotEqualTo("a");
    }
}
