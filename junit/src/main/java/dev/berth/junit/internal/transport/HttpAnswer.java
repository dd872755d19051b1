package dev.berth.junit.internal.transport;

import static java.util.Objects.requireNonNull;

import dev.berth.runtime.internal.shared.wire.Wire;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** An HTTP/1.1 response, whose body is read only on demand. */
final class HttpAnswer {
    private static final int LONGEST_HEAD = 64 * 1024;
    private static final Pattern STATUS_LINE = Pattern.compile("HTTP/1\\.[01] \\d{3}.*");

    private final InputStream in;
    private final Runnable whenReusable;
    private final String statusLine;
    private final Map<String, String> headers;

    private HttpAnswer(InputStream in, Runnable whenReusable) throws IOException {
        this.in = in;
        this.whenReusable = whenReusable;
        this.statusLine = line(in, LONGEST_HEAD);
        if (!STATUS_LINE.matcher(statusLine).matches()) {
            throw new IOException("the answer is not HTTP");
        }
        this.headers = headers(in);
    }

    /** @param whenReusable is called once the body has been read, if another request may follow on the connection */
    static HttpAnswer readHead(InputStream in, Runnable whenReusable) throws IOException {
        HttpAnswer answer;
        do {
            answer = new HttpAnswer(in, whenReusable);
        } while (answer.status() < HttpURLConnection.HTTP_OK);
        return answer;
    }

    int status() {
        return Integer.parseInt(statusLine, "HTTP/1.1 ".length(), "HTTP/1.1 200".length(), 10);
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    byte[] body() throws IOException {
        boolean isChunked = says("Transfer-Encoding", "chunked");
        String length = headers.get("Content-Length");
        if (!isChunked && length == null) {
            return Wire.read(in);
        }
        byte[] body = isChunked ? chunks() : bytes(requireNonNull(length), 10, Wire.MAX_BYTES);
        if (statusLine.startsWith("HTTP/1.1") && !says("Connection", "close")) {
            whenReusable.run();
        }
        return body;
    }

    private boolean says(String header, String word) {
        return headers.getOrDefault(header, "").toLowerCase(Locale.ROOT).contains(word);
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        while (true) {
            byte[] chunk = bytes(line(in, LONGEST_HEAD).split(";", -1)[0], 16, Wire.MAX_BYTES - body.size());
            // This is the line break after a chunk, or the trailer after the last.
            headers(in);
            if (chunk.length == 0) {
                return body.toByteArray();
            }
            body.writeBytes(chunk);
        }
    }

    private byte[] bytes(String count, int radix, int limit) throws IOException {
        long length;
        try {
            length = Long.parseLong(count.strip(), radix);
        } catch (NumberFormatException e) {
            throw new IOException("the answer has no valid length", e);
        }
        if (length < 0 || length > limit) {
            throw new IOException("the answer is longer than the limit of " + (Wire.MAX_BYTES >> 20) + " MB");
        }
        byte[] bytes = in.readNBytes((int) length);
        if (bytes.length < length) {
            throw cutOff();
        }
        return bytes;
    }

    private static Map<String, String> headers(InputStream in) throws IOException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        int left = LONGEST_HEAD;
        for (String line = line(in, left); !line.isEmpty(); line = line(in, left)) {
            left -= line.length();
            int colon = line.indexOf(':');
            if (colon > 0) {
                headers.put(line.substring(0, colon), line.substring(colon + 1).strip());
            }
        }
        return headers;
    }

    private static String line(InputStream in, int limit) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw cutOff();
            }
            if (line.length() >= limit) {
                throw new IOException("the answer's head is longer than " + (LONGEST_HEAD >> 10) + " KB");
            }
            line.append((char) next);
        }
        return line.toString().stripTrailing();
    }

    private static EOFException cutOff() {
        return new EOFException("the server closed the connection before the end of its answer");
    }
}
