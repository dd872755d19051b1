package dev.berth.adapter.hibernate.embedded.internal;

import java.util.stream.Stream;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.format.FormatMapper;

/** Stands in where the class path has the API of JSON Binding alone, with which Hibernate would not start at all. */
final class NoJsonMapper implements FormatMapper {
    static final String PROPERTY = "hibernate.type.json_format_mapper";

    static boolean isNeeded() {
        return Stream.of(
                        "/META-INF/services/jakarta.json.bind.spi.JsonbProvider",
                        "/com/fasterxml/jackson/databind/ObjectMapper.class",
                        "/tools/jackson/databind/ObjectMapper.class")
                .allMatch(library -> NoJsonMapper.class.getResource(library) == null);
    }

    @Override
    public <T> T fromString(CharSequence json, JavaType<T> type, WrapperOptions options) {
        if (type.getJavaType() == String.class) {
            return type.getJavaTypeClass().cast(json.toString());
        }
        throw missing(type);
    }

    @Override
    public <T> String toString(T value, JavaType<T> type, WrapperOptions options) {
        if (type.getJavaType() == String.class) {
            return String.valueOf(value);
        }
        throw missing(type);
    }

    private static IllegalStateException missing(JavaType<?> type) {
        return new IllegalStateException(
                "To keep " + type.getTypeName() + " in a JSON column, add the test dependency org.eclipse:yasson");
    }
}
