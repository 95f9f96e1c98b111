package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pinchlab.internal.testbed.BusCertificate;
import org.pinchlab.internal.testbed.ClusterPlan;
import org.pinchlab.internal.testbed.Node;
import org.pinchlab.internal.testbed.Ports;
import org.pinchlab.internal.testbed.Postgres;
import org.pinchlab.internal.testbed.Switchboard;

/** Two gateways, two workers and PostgreSQL, each a real process, are broken in turn under load. deploy/faults runs the long form. */
@EnabledOnOs(OS.LINUX)
class ClusterFaultIT {
    private static final int RATE = FaultTable.LONG ? 100 : 30;
    /** So many in a row show that service is steady. */
    private static final int STEADY = FaultTable.LONG ? 300 : 15;

    private final Vertx vertx = Vertx.vertx();
    private final Switchboard network = new Switchboard();
    private final List<Node> gateways = new ArrayList<>();
    private final List<Node> workers = new ArrayList<>();
    private Postgres postgres;
    private String database;
    private Traffic traffic;

    @BeforeEach
    void start() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "faults");
        ClusterPlan plan = new ClusterPlan(BusCertificate.make(folder), 4);
        postgres = Postgres.start(folder.resolve("postgres"));
        database = postgres.newDatabase();
        List<Integer> ports = List.of(Ports.free(), Ports.free());
        for (int i = 0; i < 4; i++) {
            List<String> flags = plan.flags(i, Switchboard.ADDRESS);
            Node node = i < 2
                    ? new Node(
                            "gateway-" + (i + 1),
                            folder,
                            FaultTable.serve(
                                    flags,
                                    "--roles=gateway,classroom,analytics",
                                    "--database=" + database,
                                    "--port=" + ports.get(i)),
                            Client.PASSWORD)
                    : new Node(
                            "worker-" + (i - 1),
                            folder,
                            FaultTable.serve(flags, "--roles=grading,engines"),
                            Client.PASSWORD);
            (i < 2 ? gateways : workers).add(node);
            network.connect(node, plan.members().get(i));
            node.start();
        }
        awaitWhole();
        traffic = new Traffic(vertx, ports, FaultTable.LONG ? 4900 : 300);
        traffic.start(RATE);
        traffic.await(200, FaultTable.LONG ? 3 * STEADY : STEADY);
    }

    @AfterEach
    void stop() throws IOException {
        vertx.close().await();
        all().forEach(Node::kill);
        network.close();
        postgres.close();
    }

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nothingAcknowledgedIsLostOrCountedTwice() {
        split();
        freeze("Freeze a worker, then thaw it", workers.get(0));
        restartPostgres();
        if (FaultTable.LONG) {
            freeze("Freeze a gateway, then thaw it", gateways.get(1));
            lose("Kill a worker", workers.get(1), Node::kill);
            lose("Kill a gateway", gateways.get(0), Node::kill);
            lose("Stop a worker with SIGTERM", workers.get(0), ClusterFaultIT::terminate);
            lose("Stop a gateway with SIGTERM", gateways.get(1), ClusterFaultIT::terminate);
        }
        Node oldest = all().stream()
                .filter(node -> node.metric("pinchlab_cluster_oldest") == 1)
                .findFirst()
                .orElseThrow();
        lose("Kill the oldest member", oldest, Node::kill);
        if (!FaultTable.LONG) {
            lose("Kill one of the other kind", (workers.contains(oldest) ? gateways : workers).get(0), Node::kill);
        }
        loseEveryGrader();
        traffic.stop();
        Reckoning.check(traffic, Postgres.jdbc(database));
    }

    private void split() {
        Instant began = Instant.now();
        network.cut(Set.of(gateways.get(0), workers.get(0)));
        awaitMembers(all(), 2);
        traffic.await(200, STEADY);
        FaultTable.note("Cut the cluster in two", traffic, began, began);
        heal("Heal it", network::heal);
    }

    private void freeze(String fault, Node node) {
        Instant began = Instant.now();
        node.signal("STOP");
        awaitMembers(all().stream().filter(other -> other != node).toList(), 3);
        traffic.await(200, STEADY);
        if (FaultTable.LONG) {
            // Looking for it must not cost the others their heartbeats.
            for (int second = 0; second < 15; second++) {
                Await.pause(Duration.ofSeconds(1));
                assertThat(all())
                        .filteredOn(other -> other != node)
                        .allMatch(other -> other.metric("pinchlab_cluster_members") == 3);
            }
        }
        node.signal("CONT");
        awaitServing(node);
        FaultTable.note(fault, traffic, began, began);
    }

    private void heal(String fault, Runnable healing) {
        Instant began = Instant.now();
        healing.run();
        awaitWhole();
        traffic.await(200, STEADY);
        FaultTable.note(fault, traffic, began, began);
    }

    private void restartPostgres() {
        Instant began = Instant.now();
        postgres.kill();
        Await.until(
                "the probes to fail",
                () -> gateways.stream()
                        .allMatch(node -> node.get("/health/serving").isEmpty()));
        assertThat(gateways).allMatch(node -> node.get("/health/live").isPresent());
        postgres.resume();
        traffic.await(200, STEADY);
        FaultTable.note("Kill PostgreSQL, and start it again", traffic, began, began);
    }

    /** The short form has no time to start it again. */
    private void lose(String fault, Node node, Consumer<Node> ending) {
        Instant began = Instant.now();
        ending.accept(node);
        if (FaultTable.LONG) {
            awaitMembers(alive(), 3);
        }
        traffic.await(200, STEADY);
        FaultTable.note(fault, traffic, began, began);
        if (FaultTable.LONG) {
            awaitServing(node.start());
        }
    }

    private static void terminate(Node node) {
        node.process().destroy();
        assertThat(node.process().onExit().join().exitValue()).isEqualTo(128 + 15);
    }

    private void loseEveryGrader() {
        Instant began = Instant.now();
        workers.forEach(Node::kill);
        traffic.await(202, STEADY);
        assertThat(alive())
                .allMatch(node -> node.get("/health/serving").isPresent()
                        && node.get("/health/ready").isEmpty());
        workers.get(0).start().await("serving");
        Instant returned = Instant.now();
        traffic.await(200, STEADY);
        Await.until("the backlog", () -> alive().get(0).metric("pinchlab_submissions_waiting") == 0);
        FaultTable.note("Kill both workers, then start one (timed from its return)", traffic, began, returned);
    }

    /** Being a member again is not enough: a worker must be given work. */
    private void awaitServing(Node node) {
        awaitWhole();
        String work = "pinchlab_bus_requests_seconds_count{address=\""
                + (workers.contains(node) ? "grading.mark" : "study.submit") + "\"}";
        double before = node.metric(work);
        Await.until(node.name() + " to be used", () -> node.metric(work) > Math.max(before, 0) + 2 * Traffic.LIMIT);
        traffic.await(200, STEADY);
    }

    private void awaitWhole() {
        all().forEach(node -> node.await("ready"));
        awaitMembers(all(), 4);
    }

    private static void awaitMembers(List<Node> nodes, int count) {
        Await.until(count + " members", () -> {
            Await.pause(Duration.ofMillis(200));
            return nodes.stream().allMatch(node -> node.metric("pinchlab_cluster_members") == count);
        });
    }

    private List<Node> all() {
        return Stream.concat(gateways.stream(), workers.stream()).toList();
    }

    private List<Node> alive() {
        return all().stream().filter(node -> node.process().isAlive()).toList();
    }
}
