package dev.berth.junit.internal.deployment;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A test class that needs archives.
 *
 * @param supportClasses the classes that JUnit's configuration names, which must go into an archive with the tests
 * @param classesInRun the test classes that the launcher was asked for, with which it may share an archive
 */
public record ArchiveUser(Class<?> testClass, List<String> supportClasses, Supplier<Stream<Class<?>>> classesInRun) {}
