package dev.berth.adapter.hibernate.embedded.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.weld.ClassRoot;
import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.w3c.dom.Element;

/** Binds the names that an archive declares. Every data source is the deployment's one database, whatever it is called. */
record DeclaredResources(Namespace names, Database database) {
    private static final Map<String, Function<String, Object>> ENTRY_TYPES = Map.of(
            "java.lang.String", text -> text,
            "java.lang.Character", text -> text.charAt(0),
            "java.lang.Boolean", Boolean::valueOf,
            "java.lang.Byte", Byte::valueOf,
            "java.lang.Short", Short::valueOf,
            "java.lang.Integer", Integer::valueOf,
            "java.lang.Long", Long::valueOf,
            "java.lang.Float", Float::valueOf,
            "java.lang.Double", Double::valueOf);

    void bindDataSource(String name, boolean joinsTransactions) {
        if (!name.isEmpty()) {
            names.bind(name, () -> database.source(joinsTransactions));
        }
    }

    void bindThoseOf(XmlFile webXml) {
        for (Element entry : webXml.all("env-entry")) {
            Function<String, Object> parser =
                    ENTRY_TYPES.get(UnitInfo.textOf(entry, "env-entry-type").orElse("java.lang.String"));
            UnitInfo.textOf(entry, "env-entry-value")
                    .filter(text -> parser != null)
                    .map(text -> requireNonNull(parser).apply(text))
                    .ifPresent(value -> names.bind(
                            Namespace.inEnvironment(
                                    UnitInfo.textOf(entry, "env-entry-name").orElse("")),
                            () -> value));
        }
        webXml.all("data-source")
                .forEach(source -> bindDataSource(
                        Namespace.inEnvironment(UnitInfo.textOf(source, "name").orElse("")),
                        !UnitInfo.textOf(source, "transactional").equals(Optional.of("false"))));
        webXml.all("resource-ref").stream()
                .filter(reference ->
                        UnitInfo.textOf(reference, "res-type").equals(Optional.of(DataSource.class.getName())))
                .forEach(reference -> bindDataSource(
                        Namespace.inEnvironment(
                                UnitInfo.textOf(reference, "res-ref-name").orElse("")),
                        true));
    }

    void bindThoseOf(ClassRoot root, ClassLoader loader) {
        for (String name :
                root.classesMentioning("Ljavax/sql/DataSource;", "Ljakarta/annotation/sql/DataSourceDefinition;")) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                Stream.of(type.getAnnotationsByType(DataSourceDefinition.class))
                        .forEach(definition ->
                                bindDataSource(Namespace.inEnvironment(definition.name()), definition.transactional()));
                Stream.<AnnotatedElement>concat(
                                Stream.of(type.getDeclaredFields())
                                        .filter(field -> field.getType() == DataSource.class),
                                Stream.of(type.getDeclaredMethods())
                                        .filter(method -> List.of(method.getParameterTypes())
                                                .equals(List.of(DataSource.class))))
                        .flatMap(member -> Stream.ofNullable(member.getAnnotation(Resource.class)))
                        .flatMap(resource -> Stream.of(
                                resource.lookup(), Namespace.inEnvironment(resource.name()), resource.mappedName()))
                        .forEach(each -> bindDataSource(each, true));
            } catch (ClassNotFoundException | LinkageError incomplete) {
                // Whoever uses that class will hear what it lacks.
            }
        }
    }
}
