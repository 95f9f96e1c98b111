package org.pinchlab.internal.testbed;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What deploy/local-cluster runs: the demo on PostgreSQL, a gateway and two workers. Its arguments are the jar, the port and the folder. */
public final class LocalCluster {
    private static final long STOP_SECONDS = 20;
    /** On fewer, three optimising compilers would take most of the machine for minutes. */
    private static final int CORES_TO_OPTIMISE = 4;

    private final Path jar;
    private final int port;
    private final Path folder;
    private final List<Node> nodes = new ArrayList<>();
    private @Nullable Postgres postgres;

    private LocalCluster(Path jar, int port, Path folder) {
        this.jar = jar;
        this.port = port;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        LocalCluster cluster = new LocalCluster(
                Path.of(arguments[0]).toAbsolutePath(),
                Integer.parseInt(arguments[1]),
                Path.of(arguments[2]).toAbsolutePath().normalize());
        try {
            Files.createDirectories(cluster.folder);
            try (FileChannel lock = FileChannel.open(
                    cluster.folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    throw new IllegalStateException("a cluster is running in " + cluster.folder + " already");
                }
                Runtime.getRuntime().addShutdownHook(new Thread(cluster::stop));
                cluster.run();
                Thread.currentThread().join();
            }
        } catch (IOException | RuntimeException e) {
            System.err.println("local-cluster: "
                    + (e instanceof IOException ? cluster.folder + " cannot be written to" : e.getMessage()));
            System.exit(1);
        }
    }

    private void run() throws IOException {
        if (!Ports.isFree(port)) {
            throw new IllegalStateException("cannot listen on 127.0.0.1 port " + port);
        }
        Optional<String> chosen =
                Optional.ofNullable(System.getenv("PINCHLAB_DEMO_PASSWORD")).filter(text -> !text.isEmpty());
        String password = chosen.orElseGet(() -> HexFormat.of().toHexDigits(new SecureRandom().nextLong()));
        String database = start(password);
        nodes.forEach(node -> node.await("ready"));
        System.out.println("Pinchlab is ready at http://127.0.0.1:" + port + "/");
        System.out.println("Sign in as student@example.org or instructor@example.org");
        System.out.println(
                chosen.isPresent() ? "The password is the one in PINCHLAB_DEMO_PASSWORD." : "Password: " + password);
        System.out.println("The database is " + database);
        for (Node node : nodes) {
            System.out.println(node.name() + " has its metrics at " + node.monitor() + "/metrics");
            var unused = node.process().onExit().thenRun(() -> reportEnd(node));
        }
        System.out.println("The data, logs and process ids are in " + folder + ". Stop with Ctrl+C.");
    }

    private synchronized void reportEnd(Node node) {
        if (postgres != null) {
            System.out.println(node.name() + " has ended. Start it again with: sh "
                    + quoted(node.file(".sh").toString()));
        }
    }

    /** Gives the database's URL. A stop waits for this, so that it misses nothing. */
    private synchronized String start(String password) throws IOException {
        ClusterPlan plan = new ClusterPlan(BusCertificate.make(folder), 3);
        start("worker-1", plan.flags(1), password, "--roles=grading,engines");
        start("worker-2", plan.flags(2), password, "--roles=grading,engines");
        postgres = Postgres.start(folder.resolve("postgres"));
        Files.writeString(folder.resolve("postgres.pid"), postgres.pid() + "\n");
        String database = postgres.database("pinchlab");
        start(
                "gateway",
                plan.flags(0),
                password,
                "--roles=gateway,classroom,analytics",
                "--demo",
                "--port=" + port,
                "--database=" + database);
        return database;
    }

    private void start(String name, List<String> clusterFlags, String password, String... flags) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Node.tool("java"), "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", "-jar", jar.toString(), "serve"));
        if (Runtime.getRuntime().availableProcessors() < CORES_TO_OPTIMISE) {
            command.add(1, "-XX:TieredStopAtLevel=1");
        }
        command.addAll(clusterFlags);
        command.addAll(List.of(flags));
        Node node = new Node(name, folder, command, password);
        // It holds the password, without which a gateway would make a new one.
        Files.deleteIfExists(node.file(".sh"));
        Files.createFile(
                node.file(".sh"), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Files.writeString(
                node.file(".sh"),
                "export PINCHLAB_DEMO_PASSWORD=" + quoted(password) + "\necho $$ > "
                        + quoted(node.file(".pid").toString()) + "\nexec "
                        + node.command().stream().map(LocalCluster::quoted).collect(Collectors.joining(" ")) + "\n");
        nodes.add(node.start());
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /** The gateway goes first, so that the requests it has in hand are still marked. */
    private synchronized void stop() {
        nodes.stream().filter(node -> node.name().equals("gateway")).forEach(LocalCluster::stop);
        nodes.parallelStream().forEach(LocalCluster::stop);
        if (postgres != null) {
            postgres.close();
            postgres = null;
            folder.resolve("postgres.pid").toFile().delete();
        }
    }

    /** It may have been started again from its script. Its monitor's port tells it from a stranger with the same id. */
    private static void stop(Node node) {
        String own = node.command().get(node.command().size() - 1);
        Optional<ProcessHandle> running = node.process().isAlive()
                ? Optional.of(node.process().toHandle())
                : recorded(node)
                        .filter(process ->
                                process.info().commandLine().orElse("").endsWith(own));
        running.ifPresent(process -> {
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, STOP_SECONDS, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        });
        node.file(".pid").toFile().delete();
    }

    private static Optional<ProcessHandle> recorded(Node node) {
        try {
            return ProcessHandle.of(
                    Long.parseLong(Files.readString(node.file(".pid")).strip()));
        } catch (IOException | NumberFormatException gone) {
            return Optional.empty();
        }
    }
}
