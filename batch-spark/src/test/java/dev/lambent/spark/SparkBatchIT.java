package dev.lambent.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.batch.OutputFolder;
import dev.lambent.spark.hadoop.HadoopPathResolver;
import dev.lambent.spark.hadoop.Hdfs;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged job to Spark in local mode, with nothing else of Lambent on the class path. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Hadoop needs native tools there")
class SparkBatchIT {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n";
    private static final String COLLADA = """
            <?xml version="1.0"?>
            <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
            <library_geometries><geometry id="g"><mesh>
              <source id="p"><float_array id="a" count="9">0 0 0 1 0 0 0 1 0</float_array><technique_common>
                <accessor source="#a" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
                <param name="Z" type="float"/></accessor></technique_common></source>
              <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
              <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
            </mesh></geometry></library_geometries>
            <library_visual_scenes><visual_scene id="s"><node><instance_geometry url="#g"/></node></visual_scene>
            </library_visual_scenes>
            <scene><instance_visual_scene url="#s"/></scene></COLLADA>
            """;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String PLUGIN = """
            package mine;
            import dev.lambent.expr.*;
            import dev.lambent.surface.*;
            public class Mine implements ReflectionModel {
                public String name() { return "mine"; }
                public Vec3 reflect(Surface surface, Directions at) { return Vec3.of(0, 0.3, 0).mul(at.nDotL()); }
            }
            """;

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    @Test
    void equalsTheCommandDespiteLostTasksAndThenResumes() throws Exception {
        write("in/a/same.obj", "mtllib side.mtl\nusemtl paint\n" + TRIANGLE);
        write("in/a/side.mtl", "newmtl paint\nmap_Kd maps/red 1.png\n");
        write("in/b/same.obj", TRIANGLE);
        write("in/killed.obj", TRIANGLE);
        write("in/once.yaml", "version: 1\nmaterials: {m: {model: mine}}\nobjects: [{shape: sphere, material: m}]\n");
        write("in/bad.obj", "f 1 2 3\n");
        paint("in/a/maps/red 1.png", 0xff0000);
        buildPlugin();

        Run local = start(lambent(), "batch", "in", "-o", "local", "--size=64x64", "--plugins=p.jar");
        assertThat(local.out).as(local.err).startsWith("4 drawn, 0 up to date, 1 failed");
        write("in/always.obj", TRIANGLE);
        String[] job = {"flaky://host/in", "-o", "flaky://host/out", "--size=64x64", "--plugins", "flaky://host/p.jar"};
        Run first = submit(job);

        assertThat(first.status).isEqualTo(1);
        assertThat(first.out).as(first.err).startsWith("4 drawn, 0 up to date, 2 failed");
        assertThat(first.err)
                .contains(
                        "flaky: once.yaml",
                        "flaky: killed attempt 2",
                        "in/bad.obj:1",
                        "always.obj: its task died 2 times with nothing else running");
        for (String picture : List.of("a/same.obj.png", "b/same.obj.png", "once.yaml.png")) {
            assertThat(folder.resolve("out/" + picture)).hasSameBinaryContentAs(folder.resolve("local/" + picture));
        }
        assertThat(strongest("out/a/same.obj.png")).isEqualTo("red");
        assertThat(strongest("out/once.yaml.png")).isEqualTo("green");
        assertThat(Files.readAllLines(folder.resolve("out/results.jsonl"))).hasSize(6);
        assertThat(folder.resolve("out/index.html")).content().contains("once.yaml.png");

        paint("in/a/maps/red 1.png", 0x0000ff);
        Files.delete(folder.resolve("in/bad.obj"));
        Files.delete(folder.resolve("in/always.obj"));
        Run second = submit(job);

        assertThat(second.out).as(second.err).startsWith("1 drawn, 3 up to date, 0 failed");
        assertThat(second.status).isZero();
        assertThat(strongest("out/a/same.obj.png")).isEqualTo("blue");
    }

    @Test
    void fillsAFolderOnHdfsAndKeepsASecondJobOut() throws Exception {
        try (MiniDFSCluster cluster = Hdfs.start(folder.resolve("cluster"))) {
            String hdfs = cluster.getURI().toString();
            Path root = new HadoopPathResolver(cluster.getConfiguration(0)).locate(folder, hdfs);
            Files.writeString(root.resolve("in/a.obj"), "mtllib a.mtl\nusemtl paint\n" + TRIANGLE);
            Files.writeString(root.resolve("in/a.mtl"), "newmtl paint\nKd 1 0 0\n");
            // A native decoder reads this one, in a process of its own.
            Files.writeString(root.resolve("in/b.dae"), COLLADA);
            Files.writeString(root.resolve("out/b.dae.png"), "mine");
            String[] job = {hdfs + "/in", "-o", hdfs + "/out", "--size=64x64"};

            Run first = submit(job);
            assertThat(first.out).as(first.err).startsWith("1 drawn, 0 up to date, 1 failed");
            assertThat(first.err).contains("out/b.dae.png: this is in the way");
            assertThat(Files.readString(root.resolve("out/b.dae.png"))).isEqualTo("mine");

            Files.delete(root.resolve("out/b.dae.png"));
            Files.writeString(root.resolve("in/a.mtl"), "newmtl paint\nKd 0 0 1\n");
            try (Lease other = new Lease(new OutputFolder(root.resolve("out")), Duration.ofSeconds(6))) {
                assertThat(submit(job).err).contains("another batch is writing to this folder");
                other.renew();
            }

            Run second = submit(job);
            assertThat(second.out).as(second.err).startsWith("2 drawn, 0 up to date, 0 failed");
            Files.write(folder.resolve("a.png"), Files.readAllBytes(root.resolve("out/a.obj.png")));
            assertThat(strongest("a.png")).isEqualTo("blue");
            try (Stream<Path> left = Files.walk(root.resolve("out/.lambent"))) {
                assertThat(left.filter(Files::isRegularFile)).isEmpty();
            }
        }
    }

    @Test
    void aMisspeltOptionIsOneLine() throws Exception {
        Run run = submit("in", "-o", "out", "--sise=1x1");
        assertThat(run.status).isEqualTo(2);
        assertThat(run.err)
                .contains("lambent: error: unknown option \"--sise\"", "--size")
                .doesNotContain("\tat ");
    }

    /** Returns the channel that has the largest sum over the pixels that are clearly coloured. */
    private String strongest(String picture) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(picture).toFile());
        long[] sums = new long[3];
        for (int pixel : image.getRGB(0, 0, 64, 64, null, 0, 64)) {
            for (int channel = 0; channel < 3; channel++) {
                int lead = ((pixel >> (8 * channel)) & 255) - ((pixel >> (8 * ((channel + 1) % 3))) & 255);
                sums[channel] += lead > 60 ? lead : 0;
            }
        }
        long most = Math.max(sums[0], Math.max(sums[1], sums[2]));
        return most == 0 ? "none" : most == sums[2] ? "red" : most == sums[1] ? "green" : "blue";
    }

    private static List<String> lambent() {
        String lib = System.getProperty("lib");
        return List.of(
                JAVA,
                "@" + lib + "/jvm.options",
                "@" + lib + "/modules.options",
                "-p",
                lib,
                "-m",
                "dev.lambent.cli/dev.lambent.cli.Main");
    }

    private Run submit(String... arguments) throws Exception {
        String spark = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith("test-classes")
                        || (entry.endsWith(".jar")
                                && !new File(entry)
                                        .getName()
                                        .matches("(lambent|lwjgl|guice|picocli|hadoop-client-minicluster).*")))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>();
        command.add(JAVA);
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dflaky.root=" + folder, "-cp", spark));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local[2,2]"));
        Stream.of(
                        "spark.ui.enabled=false",
                        "spark.driver.host=127.0.0.1",
                        "spark.log.level=OFF",
                        "spark.plugins=" + FlakyFileSystem.Tasks.class.getName(),
                        "spark.hadoop.fs.flaky.impl=" + FlakyFileSystem.class.getName())
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(System.getProperty("job"));
        return start(command, arguments);
    }

    private Run start(List<String> command, String... arguments) throws Exception {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        Process process = builder.start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("the process hangs: " + Files.readString(err));
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private void paint(String name, int rgb) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, rgb);
        ImageIO.write(image, "png", write(name, "").toFile());
    }

    private void buildPlugin() throws IOException {
        Path source = write("source/Mine.java", PLUGIN);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", System.getProperty("job"), source.toString()))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("p.jar")))) {
            jar.putNextEntry(new JarEntry("mine/Mine.class"));
            jar.write(Files.readAllBytes(source.resolveSibling("Mine.class")));
            jar.putNextEntry(new JarEntry("META-INF/services/dev.lambent.plugin.Plugin"));
            jar.write("mine.Mine".getBytes(StandardCharsets.UTF_8));
        }
    }
}
