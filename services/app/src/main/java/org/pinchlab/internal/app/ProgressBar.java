package org.pinchlab.internal.app;

import java.io.PrintWriter;

/** Redraws one line on a terminal. Elsewhere it writes a line for each tenth. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter out;
    private final int total;
    private final String things;
    private final boolean terminal;
    private int done;

    ProgressBar(PrintWriter out, int total, String things, boolean terminal) {
        this.out = out;
        this.total = total;
        this.things = things;
        this.terminal = terminal;
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask. Java 22 to 24 always say yes.
    static boolean onTerminal() {
        return System.console() != null;
    }

    synchronized void advance() {
        done++;
        int filled = WIDTH * done / total;
        String line = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total + " " + things;
        if (terminal) {
            out.print("\r" + line + (done == total ? System.lineSeparator() : ""));
            out.flush();
        } else if (10 * done / total > 10 * (done - 1) / total) {
            out.println(line);
        }
    }
}
