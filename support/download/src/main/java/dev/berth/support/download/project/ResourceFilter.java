package dev.berth.support.download.project;

import dev.berth.support.download.resolver.UserBuild;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.maven.shared.filtering.FilteringUtils;
import org.apache.maven.shared.filtering.MultiDelimiterInterpolatorFilterReaderLineEnding;
import org.apache.maven.shared.filtering.PropertyUtils;
import org.codehaus.plexus.interpolation.AbstractValueSource;
import org.codehaus.plexus.interpolation.MapBasedValueSource;
import org.codehaus.plexus.interpolation.PrefixAwareRecursionInterceptor;
import org.codehaus.plexus.interpolation.PrefixedObjectValueSource;
import org.codehaus.plexus.interpolation.PropertiesBasedValueSource;
import org.codehaus.plexus.interpolation.multi.MultiDelimiterStringSearchInterpolator;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/** Replaces the placeholders of web resources, with the reader that the WAR plugin itself uses. */
final class ResourceFilter {
    private static final List<String> PICTURES = List.of("jpg", "jpeg", "gif", "bmp", "png", "ico");
    private static final List<String> PROJECT_PREFIXES = List.of("pom.", "project.");

    private final Project project;
    private final Configuration war;
    private final UserBuild build;
    private final BiConsumer<String, String> unresolved;

    /** The last argument is told each file and expression for which there is no value. */
    ResourceFilter(Project project, Configuration war, UserBuild build, BiConsumer<String, String> unresolved) {
        this.project = project;
        this.war = war;
        this.build = build;
        this.unresolved = unresolved;
    }

    Entries filterAll(Entries entries) throws IOException {
        List<String> binary = Stream.concat(PICTURES.stream(), war.list("nonFilteredFileExtensions").stream())
                .toList();
        Properties values = values();
        Entries filtered = new Entries();
        for (Map.Entry<String, Object> entry : entries.sources().entrySet()) {
            String path = entry.getKey();
            boolean isBinary = binary.stream()
                    .anyMatch(extension -> path.toLowerCase(Locale.ROOT).endsWith("." + extension));
            filtered.put(path, isBinary ? entry.getValue() : filter(path, Entries.read(entry.getValue()), values));
        }
        return filtered;
    }

    byte[] filter(String path, Path file) throws IOException {
        return filter(path, Files.readAllBytes(file), values());
    }

    private byte[] filter(String path, byte[] content, Properties values) throws IOException {
        Charset charset = charsetOf(path, content);
        LinkedHashSet<String> delimiters = delimiters();
        String escape = war.text("escapeString").orElse(null);
        MultiDelimiterStringSearchInterpolator interpolator = interpolator(path, values);
        interpolator.setDelimiterSpecs(delimiters);
        interpolator.setEscapeString(escape);
        StringWriter text = new StringWriter();
        try (MultiDelimiterInterpolatorFilterReaderLineEnding reader =
                new MultiDelimiterInterpolatorFilterReaderLineEnding(
                        new StringReader(new String(content, charset)),
                        interpolator,
                        war.flag("supportMultiLineFiltering", false))) {
            reader.setRecursionInterceptor(new PrefixAwareRecursionInterceptor(PROJECT_PREFIXES, true));
            reader.setDelimiterSpecs(delimiters);
            reader.setInterpolateWithPrefixPattern(false);
            reader.setEscapeString(escape);
            reader.transferTo(text);
        }
        return text.toString().getBytes(charset);
    }

    private MultiDelimiterStringSearchInterpolator interpolator(String path, Properties values) {
        MultiDelimiterStringSearchInterpolator interpolator = new MultiDelimiterStringSearchInterpolator();
        interpolator.addValueSource(new PropertiesBasedValueSource(values));
        interpolator.addValueSource(new PrefixedObjectValueSource(PROJECT_PREFIXES, project.model(), true));
        Object repository = build.newSession().getLocalRepository().getBasedir();
        interpolator.addValueSource(new MapBasedValueSource(Map.of(
                "basedir",
                project.folder(),
                "project.basedir",
                project.folder(),
                "localRepository",
                repository,
                "settings.localRepository",
                repository)));
        interpolator.addValueSource(new PrefixedObjectValueSource("settings", build.settings()));
        interpolator.addValueSource(new AbstractValueSource(false) {
            @Override
            public @Nullable Object getValue(String expression) {
                unresolved.accept(path, expression);
                return null;
            }
        });
        if (war.flag("escapedBackslashesInFilePath", false)) {
            interpolator.addPostProcessor((expression, value) ->
                    value instanceof String text ? FilteringUtils.escapeWindowsPath(text) : value);
        }
        return interpolator;
    }

    /** A filter file counts least, and the command line most. */
    private Properties values() throws IOException {
        Properties defined = new Properties();
        defined.putAll(project.model().getProperties());
        defined.putAll(build.options().systemProperties());
        Properties values = new Properties();
        values.putAll(defined);
        List<String> own = war.list("filters");
        for (String file : own.isEmpty() ? project.model().getBuild().getFilters() : own) {
            values.putAll(PropertyUtils.loadPropertyFile(project.resolve(file).toFile(), values));
        }
        values.putAll(defined);
        return values;
    }

    @SuppressWarnings("NonApiType") // The library takes no other kind of set.
    private LinkedHashSet<String> delimiters() {
        LinkedHashSet<String> delimiters = new LinkedHashSet<>();
        List<Configuration> own = war.child("delimiters").children();
        if (own.isEmpty() || war.flag("useDefaultDelimiters", true)) {
            delimiters.addAll(List.of("${*}", "@"));
        }
        own.forEach(delimiter -> delimiters.add(delimiter.text().orElse("${*}")));
        return delimiters;
    }

    private Charset charsetOf(String path, byte[] content) throws IOException {
        if (path.endsWith(".xml")) {
            try (XmlStreamReader xml = new XmlStreamReader(new ByteArrayInputStream(content))) {
                return Charset.forName(xml.getEncoding());
            }
        }
        String property = "project.build.sourceEncoding";
        return war.text("propertiesEncoding")
                .filter(encoding -> path.endsWith(".properties"))
                .or(() -> war.text("resourceEncoding"))
                .or(() -> Optional.ofNullable(build.options().userProperties().getProperty(property)))
                .or(() -> Optional.ofNullable(project.model().getProperties().getProperty(property)))
                .map(Charset::forName)
                .orElse(Charset.defaultCharset());
    }
}
