package dev.berth.core.internal.shared.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** Everything outside the descriptor that decides what it means. */
public record DescriptorEnvironment(
        ClassLoader classLoader, Map<String, String> properties, Map<String, String> variables) {

    /** A property, so that it reaches a host with the others. */
    private static final String FOR_ARQUILLIAN = "berth.internal.forArquillian";

    public static DescriptorEnvironment ofThisJvm() {
        Properties system = System.getProperties();
        Map<String, String> properties = new HashMap<>();
        system.stringPropertyNames().forEach(name -> properties.put(name, system.getProperty(name, "")));
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return new DescriptorEnvironment(
                loader == null ? DescriptorEnvironment.class.getClassLoader() : loader, properties, System.getenv());
    }

    public DescriptorEnvironment withProperty(String name, String value) {
        Map<String, String> copy = new HashMap<>(properties);
        copy.put(name, value);
        return new DescriptorEnvironment(classLoader, copy, variables);
    }

    /** Reads the descriptor as Arquillian does: what it passes over is a warning, and protocols are its business. */
    public DescriptorEnvironment forArquillian() {
        return withProperty(FOR_ARQUILLIAN, "true");
    }

    public boolean isForArquillian() {
        return properties.containsKey(FOR_ARQUILLIAN);
    }

    public Optional<String> nonBlankProperty(String name) {
        return Optional.ofNullable(properties.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** Says nothing, since properties and environment hold secrets. */
    @Override
    public String toString() {
        return "DescriptorEnvironment";
    }
}
