package dev.berth.migration.internal.tool;

import dev.berth.spi.internal.shared.TextDecoder;
import java.nio.charset.Charset;

/** A file's text, and how to get the same bytes back from it. */
record TextFile(String text, Charset charset, boolean hasMark) {
    private static final String MARK = "\uFEFF";

    static TextFile of(byte[] bytes) {
        Charset charset = TextDecoder.losslessCharset(bytes);
        String text = new String(bytes, charset);
        return new TextFile(text.startsWith(MARK) ? text.substring(1) : text, charset, text.startsWith(MARK));
    }

    byte[] bytesOf(String newText) {
        return ((hasMark ? MARK : "") + newText).getBytes(charset);
    }
}
