package dev.lambent.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.batch.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
    @TempDir
    Path home;

    private Lease take(long termMillis) {
        return new Lease(new OutputFolder(home), Duration.ofMillis(termMillis));
    }

    @Test
    void aLiveJobKeepsItsFolder() {
        try (Lease first = take(120)) {
            assertThatThrownBy(() -> take(12_000)).hasMessageContaining("another batch is writing");
            first.renew();
        }
        assertThat(home.resolve(".lambent/leases")).isEmptyDirectory();
    }

    @Test
    void aDeadJobsLeaseRunsOut() throws IOException {
        Path leases = Files.createDirectories(home.resolve(".lambent/leases"));
        Files.createFile(leases.resolve(new UUID(1, 2) + "-7"));
        take(120).close();
        assertThat(leases).isEmptyDirectory();
    }

    @Test
    void aJobThatWasTakenForDeadCannotGoOn() {
        try (Lease stalled = take(3_600_000);
                Lease next = take(120)) {
            assertThatThrownBy(stalled::renew).hasMessageContaining("took this folder over");
            next.renew();
        }
    }
}
