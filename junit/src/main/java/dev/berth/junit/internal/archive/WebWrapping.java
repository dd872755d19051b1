package dev.berth.junit.internal.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.runtime.internal.shared.XmlText;
import dev.berth.spi.internal.shared.JarWrapper;

/** Gives an archive the web module that tests over HTTP need, where it has none. */
public final class WebWrapping {

    private static final String APPLICATION_XML = "META-INF/application.xml";
    private static final String TEST_MODULE = "berth-tests.war";

    private WebWrapping() {}

    public static ArchiveFiles inWar(ArchiveFiles jar) {
        ArchiveFiles war = new ArchiveFiles(jar.baseName() + ".war");
        JarWrapper.warAround(jar.name(), jar.files()).forEach(war::put);
        return war;
    }

    public static ArchiveFiles withWebModule(ArchiveFiles archive) {
        if (archive.is("ear") && archive.paths(TestableArchive.WEB_MODULES).isEmpty()) {
            return withTestModule(archive);
        }
        return archive;
    }

    private static ArchiveFiles withTestModule(ArchiveFiles archive) {
        ArchiveFiles ear = archive.named(archive.name());
        ArchiveFiles war = new ArchiveFiles(TEST_MODULE);
        war.put("WEB-INF/beans.xml", new byte[0]);
        ear.put(TEST_MODULE, war.toZip());
        byte[] descriptor = ear.files().get(APPLICATION_XML);
        if (descriptor != null) {
            // The schema wants modules together, and Latin-1 carries the other bytes through unchanged.
            String module = "<module><web><web-uri>" + TEST_MODULE + "</web-uri><context-root>"
                    + XmlText.escape(ear.baseName()) + "-berth-tests</context-root></web></module>";
            String text = new String(descriptor, ISO_8859_1);
            int end = text.lastIndexOf("</module>");
            int at = end < 0 ? text.lastIndexOf("</") : end + "</module>".length();
            ear.put(
                    APPLICATION_XML,
                    new StringBuilder(text)
                            .insert(Math.max(at, 0), module)
                            .toString()
                            .getBytes(ISO_8859_1));
        }
        return ear;
    }
}
