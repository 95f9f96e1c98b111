package org.pinchlab.internal.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How to run Pinchlab: from its jar or from a class path, and with what options for the JVM. */
public record Launch(String classPath, List<String> jvmOptions) {
    public List<String> command(List<String> arguments) {
        List<String> words = new ArrayList<>(jvmOptions);
        words.addAll(
                classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator)
                        ? List.of("-jar", classPath)
                        : List.of("-cp", classPath, "org.pinchlab.internal.app.Main"));
        words.addAll(arguments);
        return words;
    }

    public List<String> serve(Path data, List<String> flags) {
        List<String> words = command(List.of("serve", "--port", "0"));
        if (!flags.contains("--database")) {
            words.add("--data=" + data);
        }
        words.addAll(flags);
        return words;
    }
}
