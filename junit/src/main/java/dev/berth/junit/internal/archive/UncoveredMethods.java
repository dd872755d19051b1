package dev.berth.junit.internal.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Opens one path in a web module that has {@code deny-uncovered-http-methods}. Undertow drops a permission that is given
 * in code, and then denies its method as uncovered, so this one has to be in the descriptor.
 */
public final class UncoveredMethods {
    private static final String WEB_XML = "WEB-INF/web.xml";
    private static final Pattern LAST_END_TAG = Pattern.compile("(?s).*(</([\\w.-]+:)?web-app\\s*>)");
    private static final String CONSTRAINT = "<security-constraint><web-resource-collection>"
            + "<web-resource-name>berth</web-resource-name><url-pattern>/%s</url-pattern>"
            + "<http-method>POST</http-method></web-resource-collection></security-constraint>";

    private UncoveredMethods() {}

    public static void permitPost(ArchiveFiles war, String path) {
        // Latin-1 carries the other bytes through unchanged.
        String text = new String(war.files().getOrDefault(WEB_XML, new byte[0]), ISO_8859_1);
        Matcher end = LAST_END_TAG.matcher(text);
        if (text.contains("deny-uncovered-http-methods") && end.lookingAt()) {
            String prefix = end.group(2) == null ? "" : end.group(2);
            String constraint = CONSTRAINT.formatted(path).replaceAll("</?", "$0" + prefix);
            war.put(
                    WEB_XML,
                    new StringBuilder(text)
                            .insert(end.start(1), constraint)
                            .toString()
                            .getBytes(ISO_8859_1));
        }
    }
}
