package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.cluster.ClusterSettings;
import org.pinchlab.internal.gateway.HttpSettings;
import org.pinchlab.internal.testbed.Ports;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import picocli.CommandLine;

/** Holds the files of deploy/, which no test can run, to the options and the routes that the jar really has. */
class DeployFilesTest {
    private static final Path DEPLOY = Path.of(System.getProperty("pinchlab.root"), "deploy");
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    @Test
    void everyVariableIsASetting() throws IOException {
        Set<String> known = new HashSet<>(Set.of("PINCHLAB_DATABASE_PASSWORD", "PINCHLAB_DEMO_PASSWORD"));
        new CommandLine(new ServeCommand())
                .getCommandSpec()
                .options()
                .forEach(option -> known.add(ConfiguredCommand.variable(option.longestName())));
        for (String file : List.of(
                "Dockerfile",
                "pinchlab.service",
                "pinchlab.env",
                "compose/compose.yaml",
                "kubernetes/kustomization.yaml",
                "kubernetes/gateway.yaml",
                "kubernetes/worker.yaml",
                "../docs/deployment.md")) {
            assertThat(matches(file, "(PINCHLAB_\\w+)")).as(file).isNotEmpty().isSubsetOf(known);
        }
    }

    @Test
    void everyProbeIsAnswered() throws IOException {
        int port = Ports.free();
        InetSocketAddress monitor = InetSocketAddress.createUnresolved("127.0.0.1", port);
        HttpSettings unused = new HttpSettings("127.0.0.1", 0, false, false);
        Server node = Server.start(
                new NodeSettings(Set.of(NodeRole.RATING), unused, null, null, monitor, null, Duration.ZERO));
        try (node) {
            for (String file : List.of(
                    "compose/compose.yaml", "compose/Caddyfile", "kubernetes/gateway.yaml", "kubernetes/worker.yaml")) {
                // This node cannot grade, which must not take it out of service.
                assertThat(matches(file, "(?:path:|GET|health_uri) (/[\\w/]+)"))
                        .as(file)
                        .isNotEmpty()
                        .allSatisfy(path -> assertThat(status(port, path)).isEqualTo(200));
            }
        }
    }

    @Test
    void theUnitServesARealCourseOnLoopback(@TempDir Path data) throws IOException {
        Map<String, String> environment = assigned(matches("pinchlab.env", "(?m)^(PINCHLAB_.*)"));
        environment.put("PINCHLAB_DATA", data.toString());
        NodeSettings node = settings(
                environment, matches("pinchlab.service", "pinchlab\\.jar (.*)").get(0));
        assertThat(node.http().host()).isEqualTo("127.0.0.1");
        assertThat(node.roles()).isEqualTo(NodeRole.ALL);
        assertThat(node.demoPassword()).isNull();
    }

    @Test
    void composeHasEveryRoleAndListsEveryMember() throws IOException {
        Set<NodeRole> roles = new HashSet<>();
        List<String> proxied = new ArrayList<>();
        List<String> members = new ArrayList<>();
        Set<List<String>> lists = new HashSet<>();
        for (Map.Entry<String, JsonNode> entry :
                documents("compose/compose.yaml").get(0).get("services").properties()) {
            JsonNode service = entry.getValue();
            assertThat(service.has("ports")).isEqualTo(entry.getKey().equals("proxy"));
            Map<String, String> environment = merged(service.get("environment"));
            if (!environment.containsKey("PINCHLAB_ROLES")) {
                continue;
            }
            String alias = service.at("/networks/cluster/aliases/0").asText();
            assertThat(environment).containsEntry("PINCHLAB_CLUSTER_HOST", alias);
            NodeSettings node = inContainer(environment);
            roles.addAll(node.roles());
            members.add(alias + ":" + node.cluster().port());
            lists.add(((ClusterSettings.Listed) node.cluster().discovery()).members());
            assertThat(matches("compose/compose.yaml", "/dev/tcp/127.0.0.1/(\\d+)"))
                    .containsExactly(String.valueOf(node.monitor().getPort()));
            if (node.has(NodeRole.GATEWAY)) {
                proxied.add(entry.getKey() + ":" + node.http().port());
            }
        }
        assertThat(roles).isEqualTo(NodeRole.ALL);
        assertThat(lists).containsExactly(members);
        assertThat(matches("compose/Caddyfile", "reverse_proxy (.*) \\{")).containsExactly(String.join(" ", proxied));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gateway", "worker"})
    void aPodListensWhereItsManifestsSay(String kind) throws IOException {
        JsonNode pod = documents("kubernetes/" + kind + ".yaml").get(0).at("/spec/template/spec");
        JsonNode container = pod.at("/containers/0");
        Map<String, String> environment = assigned(matches("kubernetes/kustomization.yaml", "- (PINCHLAB_.*)"));
        // What comes from a secret has no value here, and a database's URL will do for each.
        container
                .get("env")
                .forEach(variable -> environment.put(
                        variable.get("name").asText(), variable.path("value").asText("postgresql://user@host/name")));
        NodeSettings node = inContainer(environment);

        Map<String, Integer> listening = new HashMap<>(Map.of(
                "members", node.cluster().port(),
                "bus", node.cluster().busPort(),
                "monitor", node.monitor().getPort()));
        if (node.has(NodeRole.GATEWAY)) {
            listening.put("http", node.http().port());
        }
        Map<String, Integer> declared = new HashMap<>();
        container
                .get("ports")
                .forEach(port -> declared.put(
                        port.get("name").asText(), port.get("containerPort").asInt()));
        assertThat(declared).isEqualTo(listening);
        assertThat(matches("kubernetes/network-policy.yaml", "port: (\\d+)").stream()
                        .map(Integer::valueOf))
                .containsAll(listening.values());
        assertThat(container.findValues("httpGet"))
                .allMatch(probe -> probe.get("port").asText().equals("monitor"));
        assertThat(node.monitor().getHostString()).isEqualTo("0.0.0.0");

        String service =
                documents("kubernetes/members.yaml").get(0).at("/metadata/name").asText();
        assertThat(node.cluster().discovery()).isEqualTo(new ClusterSettings.Dns(service));
        assertThat(node.cluster().keys().key().getParent())
                .hasToString(container.at("/volumeMounts/0/mountPath").asText());
        assertThat(Duration.ofSeconds(pod.get("terminationGracePeriodSeconds").asInt()))
                .isGreaterThan(node.drain().plus(LONGEST_STOP));
    }

    /** With what the image sets, and on loopback in place of an address that only the container has. */
    private static NodeSettings inContainer(Map<String, String> given) throws IOException {
        Map<String, String> environment = assigned(matches("Dockerfile", "(?m)^ENV (.*)"));
        environment.putAll(given);
        assertThat(environment.put("PINCHLAB_CLUSTER_HOST", "127.0.0.1")).isNotNull();
        NodeSettings node =
                settings(environment, matches("Dockerfile", "CMD \\[\"(.*)\"]").get(0));
        assertThat(node.http().host()).isEqualTo("0.0.0.0");
        assertThat(node.http().behindProxy()).isEqualTo(node.has(NodeRole.GATEWAY));
        return node;
    }

    private static NodeSettings settings(Map<String, String> environment, String arguments) {
        CommandLine line = new CommandLine(new Main(environment));
        CommandLine serve = line.getSubcommands().get("serve");
        line.parseArgs(
                ConfiguredCommand.completed(serve.getCommandSpec(), List.of(arguments.split(" ", -1)), environment));
        return serve.<ServeCommand>getCommand().settings();
    }

    private static int status(int port, String path) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
        try {
            return connection.getResponseCode();
        } finally {
            connection.disconnect();
        }
    }

    private static List<String> matches(String file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(DEPLOY.resolve(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Map<String, String> assigned(List<String> assignments) {
        Map<String, String> variables = new HashMap<>();
        assignments.stream().map(line -> line.split("=", 2)).forEach(sides -> variables.put(sides[0], sides[1]));
        return variables;
    }

    private static List<JsonNode> documents(String file) throws IOException {
        List<JsonNode> documents = new ArrayList<>();
        new Load(LoadSettings.builder().build())
                .loadAllFromString(Files.readString(DEPLOY.resolve(file)))
                .forEach(document -> documents.add(new ObjectMapper().valueToTree(document)));
        return documents;
    }

    /** YAML 1.2 has no merge keys, but Compose has. */
    private static Map<String, String> merged(JsonNode map) {
        Map<String, String> values = map.has("<<") ? merged(map.get("<<")) : new HashMap<>();
        map.properties().stream()
                .filter(entry -> !entry.getKey().equals("<<"))
                .forEach(entry -> values.put(entry.getKey(), entry.getValue().asText()));
        return values;
    }
}
