package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.testbed.BusCertificate;
import org.pinchlab.internal.testbed.LocalCluster;
import org.pinchlab.internal.testbed.Node;
import org.pinchlab.internal.testbed.Ports;

/** The two ways to start a cluster that no other test takes. deploy/faults runs them, since they are slow. */
@EnabledIfSystemProperty(named = "pinchlab.faults.long", matches = "true")
class StartingAClusterIT {
    @TempDir
    Path folder;

    @Test
    void membersFindEachOtherThroughOneName() throws IOException {
        Path hosts = Files.writeString(
                folder.resolve("hosts"), "127.0.0.1 localhost\n127.0.0.11 members.test\n127.0.0.12 members.test\n");
        List<String> flags = new ArrayList<>(BusCertificate.make(folder).flags());
        flags.addAll(
                List.of("--members-dns=members.test", "--cluster-port=" + Ports.free(), "--bus-port=" + Ports.free()));
        List<Node> nodes = Stream.of("grading 127.0.0.11", "engines 127.0.0.12")
                .map(each -> each.split(" ", -1))
                .map(each -> {
                    List<String> command =
                            new ArrayList<>(FaultTable.serve(flags, "--roles=" + each[0], "--cluster-host=" + each[1]));
                    command.add(1, "-Djdk.net.hosts.file=" + hosts);
                    return new Node(each[0], folder, command, Client.PASSWORD).start();
                })
                .toList();
        try {
            nodes.forEach(node -> node.await("ready"));
            assertThat(nodes).allMatch(node -> node.metric("pinchlab_cluster_members") == 2);
        } finally {
            nodes.forEach(Node::kill);
        }
    }

    @Test
    void theLocalClusterOutlivesAWorkerAndLeavesNothingRunning() throws IOException {
        int port = Ports.free();
        ProcessBuilder command = new ProcessBuilder(
                        Node.tool("java"),
                        "-cp",
                        "../testbed/target/testbed.jar",
                        LocalCluster.class.getName(),
                        "target/pinchlab.jar",
                        String.valueOf(port),
                        folder.toString())
                .redirectErrorStream(true);
        command.environment().put("PINCHLAB_DEMO_PASSWORD", Client.PASSWORD);
        Process cluster = command.start();
        Vertx vertx = Vertx.vertx();
        List<ProcessHandle> processes = new ArrayList<>();
        try {
            assertThat(cluster.inputReader().readLine())
                    .isEqualTo("Pinchlab is ready at http://127.0.0.1:" + port + "/");
            for (String name : List.of("worker-1", "worker-2", "gateway", "postgres")) {
                processes.add(ProcessHandle.of(Long.parseLong(
                                Files.readString(folder.resolve(name + ".pid")).strip()))
                        .orElseThrow());
            }
            Client student = Client.of(vertx, port).as(DemoCourse.STUDENT);
            processes.get(0).destroyForcibly();
            assertThat(student.post(Client.WARM_UP + "/submissions", Client.answer("hotUtility", "3500 kW"))
                            .ok()
                            .at("/parts/hotUtility/mistake/id")
                            .asText())
                    .isEqualTo(Traffic.MISTAKE);
        } finally {
            vertx.close().await();
            cluster.toHandle().destroy();
            cluster.onExit().join();
        }
        Await.until("every process to end", () -> processes.stream().noneMatch(ProcessHandle::isAlive));
    }
}
