package dev.berth.adapter.hibernate.embedded.internal;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.berth.spi.Settings;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.weld.ArchiveModule;
import dev.berth.support.weld.ClassRoot;
import jakarta.persistence.Converter;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.ValidationMode;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceUnitInfo;
import jakarta.persistence.spi.PersistenceUnitTransactionType;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** One {@code <persistence-unit>}, as a container shows it to the provider. */
@SuppressWarnings("removal") // The interface still demands the older of the two types of transaction.
record UnitInfo(Element xml, ClassRoot root, ArchiveModule module, Database database, Settings settings)
        implements PersistenceUnitInfo {
    static final String FILE = "META-INF/persistence.xml";

    private static final String ORM_FILE = "META-INF/orm.xml";
    private static final List<Class<? extends Annotation>> MANAGED =
            List.of(Entity.class, Embeddable.class, MappedSuperclass.class, Converter.class);

    static Optional<String> textOf(Element parent, String child) {
        return textsOf(parent, child).findFirst();
    }

    private static Stream<String> textsOf(Element parent, String child) {
        return XmlFile.within(parent, child).stream()
                .map(element -> element.getTextContent().strip());
    }

    private Stream<String> texts(String child) {
        return textsOf(xml, child);
    }

    Optional<String> text(String child) {
        return textOf(xml, child).filter(text -> !text.isEmpty());
    }

    boolean isJta() {
        return !xml.getAttribute("transaction-type").strip().equals("RESOURCE_LOCAL");
    }

    /** Whether it names a database by a URL, and no data source. */
    boolean connectsByItself() {
        return !isJta()
                && text("non-jta-data-source").isEmpty()
                && database.isBerthsOwn()
                && Stream.of("jakarta.persistence.jdbc.url", "hibernate.connection.url")
                        .anyMatch(declared()::containsKey);
    }

    /** Its own root, unless that is excluded, and those of its {@code <jar-file>} elements. */
    private Stream<ClassRoot> scannedRoots() {
        Set<String> jars =
                texts("jar-file").map(path -> path.replaceFirst(".*/", "")).collect(toSet());
        boolean scansOwn = textOf(xml, "exclude-unlisted-classes")
                .filter(text -> !text.equals("false"))
                .isEmpty();
        return Stream.concat(
                        module.roots().stream(), module.parent().stream().flatMap(parent -> parent.roots().stream()))
                .filter(each ->
                        each.equals(root) ? scansOwn : jars.contains(each.id().replaceFirst(".*/", "")));
    }

    /** The validator takes long to start, and only a module with one jar surely needs none. */
    boolean usesValidation() {
        return Stream.concat(Stream.of(root), scannedRoots())
                        .anyMatch(each -> each.find("META-INF/validation.xml").isPresent()
                                || !each.classesMentioning("validation", "validator")
                                        .isEmpty())
                || module.roots().size() > 1
                || module.parent().isPresent()
                || !settings.get(Embedding.ISOLATION)
                || settings.get(Embedding.FLAT)
                || !root.classNames().containsAll(texts("class").toList());
    }

    @Override
    public List<String> getManagedClassNames() {
        return Stream.concat(
                        texts("class"),
                        scannedRoots()
                                .flatMap(each -> each.classesMentioning("Ljakarta/persistence/").stream())
                                .filter(this::isManaged))
                .distinct()
                .toList();
    }

    private boolean isManaged(String className) {
        try {
            return MANAGED.stream().anyMatch(Class.forName(className, false, module.loader())::isAnnotationPresent);
        } catch (ClassNotFoundException | LinkageError e) {
            throw new PersistenceException(
                    className + " of the unit '" + getPersistenceUnitName() + "' cannot be loaded: " + e, e);
        }
    }

    @Override
    public List<String> getMappingFileNames() {
        return Stream.concat(root.find(ORM_FILE).map(found -> ORM_FILE).stream(), texts("mapping-file"))
                .distinct()
                .toList();
    }

    @Override
    public Properties getProperties() {
        Properties properties = new Properties();
        properties.putAll(UnitProperties.of(declared(), settings, connectsByItself()));
        return properties;
    }

    private Map<String, String> declared() {
        return XmlFile.within(xml, "property").stream()
                .collect(toMap(
                        property -> property.getAttribute("name"),
                        property -> property.getAttribute("value"),
                        (first, last) -> last));
    }

    @Override
    public @Nullable DataSource getJtaDataSource() {
        return isJta() ? database.source(true) : null;
    }

    @Override
    public @Nullable DataSource getNonJtaDataSource() {
        return isJta() || connectsByItself() ? null : database.source(false);
    }

    @Override
    public String getPersistenceUnitName() {
        return xml.getAttribute("name");
    }

    @Override
    public String getPersistenceProviderClassName() {
        return HibernatePersistenceProvider.class.getName();
    }

    @Override
    public @Nullable String getScopeAnnotationName() {
        return text("scope").orElse(null);
    }

    @Override
    public List<String> getQualifierAnnotationNames() {
        return texts("qualifier").toList();
    }

    @Override
    public PersistenceUnitTransactionType getTransactionType() {
        return isJta() ? PersistenceUnitTransactionType.JTA : PersistenceUnitTransactionType.RESOURCE_LOCAL;
    }

    @Override
    public List<URL> getJarFileUrls() {
        return List.of();
    }

    @Override
    public URL getPersistenceUnitRootUrl() {
        return root.url();
    }

    @Override
    public boolean excludeUnlistedClasses() {
        // All that a scan would find is listed.
        return true;
    }

    @Override
    public SharedCacheMode getSharedCacheMode() {
        return text("shared-cache-mode").map(SharedCacheMode::valueOf).orElse(SharedCacheMode.UNSPECIFIED);
    }

    @Override
    public ValidationMode getValidationMode() {
        return text("validation-mode").map(ValidationMode::valueOf).orElse(ValidationMode.AUTO);
    }

    @Override
    public String getPersistenceXMLSchemaVersion() {
        return xml.getOwnerDocument().getDocumentElement().getAttribute("version");
    }

    @Override
    public ClassLoader getClassLoader() {
        return module.loader();
    }

    @Override
    public void addTransformer(ClassTransformer transformer) {
        // Entities are not enhanced.
    }

    @Override
    public ClassLoader getNewTempClassLoader() {
        return module.loader();
    }
}
