package org.pinchlab.internal.benchmarks.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** One kept-alive connection. It reads no more of a reply than its status and length, since it shares the server's cores. */
final class Connection {
    private static final String LENGTH = "\r\ncontent-length:";
    private static final int LONGEST_HEAD = 2048;

    private final SocketChannel channel;
    /** When each unanswered request was due, oldest first. */
    private final Deque<Long> due = new ArrayDeque<>();

    private final byte[] head = new byte[LONGEST_HEAD];
    private int headLength;
    private int lastFourBytes;
    private int status;
    /** Negative while the head is being read. */
    private int bodyLeft = -1;

    Connection(InetSocketAddress server, Selector selector) throws IOException {
        channel = SocketChannel.open(server).setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, this);
    }

    void send(ByteBuffer request, long dueAt, Replies.Tally tally) {
        due.add(dueAt);
        try {
            channel.write(request);
            if (request.hasRemaining()) {
                abandon(tally);
            }
        } catch (IOException e) {
            abandon(tally);
        }
    }

    void read(ByteBuffer buffer, Replies.Tally tally) {
        try {
            if (channel.read(buffer.clear()) < 0) {
                abandon(tally);
                return;
            }
        } catch (IOException e) {
            abandon(tally);
            return;
        }
        buffer.flip();
        while (buffer.hasRemaining()) {
            if (bodyLeft < 0) {
                readHead(buffer);
            }
            if (bodyLeft > 0) {
                int skipped = Math.min(bodyLeft, buffer.remaining());
                buffer.position(buffer.position() + skipped);
                bodyLeft -= skipped;
            }
            if (bodyLeft == 0) {
                bodyLeft = -1;
                tally.add(status, due.remove());
            }
        }
    }

    private void readHead(ByteBuffer buffer) {
        while (buffer.hasRemaining() && bodyLeft < 0) {
            byte next = buffer.get();
            head[headLength++] = next;
            lastFourBytes = lastFourBytes << 8 | (next & 0xff);
            if (lastFourBytes == 0x0d0a0d0a) {
                String text = new String(head, 0, headLength, ISO_8859_1).toLowerCase(Locale.ROOT);
                int at = text.indexOf(LENGTH);
                if (at < 0) {
                    throw new IllegalStateException("A reply has no length: " + text);
                }
                status = Integer.parseInt(text, 9, 12, 10);
                bodyLeft = Integer.parseInt(text.substring(at + LENGTH.length(), text.indexOf('\r', at + 1))
                        .strip());
                headLength = 0;
            }
        }
    }

    boolean isIdle() {
        return due.isEmpty() && channel.isOpen();
    }

    /** Closes it, and counts what is unanswered as errors. */
    void abandon(Replies.Tally tally) {
        while (!due.isEmpty()) {
            tally.add(Replies.NO_REPLY, due.remove());
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
