package dev.berth.junit.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.runtime.internal.shared.ServerFeature;
import dev.berth.runtime.internal.shared.XmlText;
import dev.berth.runtime.internal.shared.inject.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Declares the enterprise beans and persistence units that the tests ask for in a web fragment. A test class is no
 * component, so a server need not look at its annotations; this way it resolves them as it would a servlet's.
 */
public final class ReferenceFragment {
    private static final String START =
            "<web-fragment xmlns=\"https://jakarta.ee/xml/ns/jakartaee\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
                    + " xsi:schemaLocation=\"https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-fragment_6_0.xsd\" version=\"6.0\">";

    private ReferenceFragment() {}

    public static void addTo(ArchiveFiles war, ArchiveFiles whole, TestClasses tests) {
        Map<String, String> declarations = new TreeMap<>();
        tests.family().stream()
                .flatMap(type -> Reference.in(type).stream())
                .filter(reference -> reference.kind() != Reference.Kind.RESOURCE
                        && reference.lookup().isEmpty())
                .forEach(reference -> declarations.putIfAbsent(reference.name(), declare(reference)));
        for (ServerFeature feature : tests.features()) {
            feature.references(path -> resources(path, war, whole))
                    .forEach(declaration -> declarations.put(declaration, declaration));
        }
        if (!declarations.isEmpty()) {
            ArchiveFiles jar = new ArchiveFiles("berth-references.jar");
            jar.put(
                    "META-INF/web-fragment.xml",
                    (START + String.join("\n", declarations.values()) + "</web-fragment>").getBytes(UTF_8));
            war.put("WEB-INF/lib/" + jar.name(), jar.toZip());
        }
    }

    private static List<ServerFeature.Resource> resources(String path, ArchiveFiles war, ArchiveFiles whole) {
        List<ServerFeature.Resource> found = new ArrayList<>();
        Optional.ofNullable(war.files().get("WEB-INF/classes/" + path))
                .ifPresent(content -> found.add(new ServerFeature.Resource(true, content)));
        for (ArchiveFiles holder : whole.is("ear") ? List.of(war, whole) : List.of(war)) {
            for (String jar : holder.paths("(?i)(WEB-INF/lib/|lib/)?[^/]+\\.jar")) {
                if (holder.nestedHas(jar, path)) {
                    found.add(new ServerFeature.Resource(
                            jar.contains("/"),
                            requireNonNull(holder.nested(jar).files().get(path))));
                }
            }
        }
        return found;
    }

    private static String declare(Reference reference) {
        if (reference.kind() == Reference.Kind.EJB) {
            Class<?> view = reference.attribute("beanInterface") instanceof Class<?> named && named != Object.class
                    ? named
                    : reference.type();
            boolean isRemote = Stream.of(view.getAnnotations())
                    .anyMatch(it -> it.annotationType().getName().equals("jakarta.ejb.Remote"));
            String tag = isRemote ? "ejb-ref" : "ejb-local-ref";
            return "<" + tag + ">" + element("ejb-ref-name", reference.name()) + element("ejb-ref-type", "Session")
                    + element(isRemote ? "remote" : "local", view.getName())
                    + element("ejb-link", reference.text("beanName")) + "</" + tag + ">";
        }
        boolean isContext = reference.kind() == Reference.Kind.PERSISTENCE_CONTEXT;
        String tag = isContext ? "persistence-context-ref" : "persistence-unit-ref";
        boolean isUnsynchronized =
                isContext && reference.text("synchronization").equals("UNSYNCHRONIZED");
        return "<" + tag + ">" + element(tag + "-name", reference.name())
                + element("persistence-unit-name", reference.text("unitName"))
                + element("persistence-context-synchronization", isUnsynchronized ? "Unsynchronized" : "") + "</" + tag
                + ">";
    }

    private static String element(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + XmlText.escape(text) + "</" + tag + ">";
    }
}
