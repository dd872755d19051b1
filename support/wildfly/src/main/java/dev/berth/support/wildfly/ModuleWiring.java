package dev.berth.support.wildfly;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.NoVerdictException;
import dev.berth.support.lifecycle.ZipArchive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** Makes the test libraries a deployment of their own, on which each archive with tests depends as on a module. */
final class ModuleWiring {
    private static final Attributes.Name DEPENDENCIES = new Attributes.Name("Dependencies");
    /** The mark and version of Jandex, and three empty tables. It spares the server reading every class. */
    private static final byte[] EMPTY_INDEX = HexFormat.of().parseHex("babe1f15" + "03" + "000000");

    // A test class may name the management client, and Mockito puts a helper on the boot class path.
    private static final String STRUCTURE = """
            <jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.2">
              <deployment>
                <exclude-subsystems><subsystem name="weld"/></exclude-subsystems>
                <dependencies>
                  <module name="org.jboss.as.controller-client" export="true" optional="true"/>
                  <module name="org.jboss.dmr" export="true" optional="true"/>
                  <module name="jdk.attach" optional="true"/>
                  <module name="jdk.unsupported" optional="true"/>
                  <system export="true">
                    <paths><path name="org/mockito/internal/creation/bytebuddy/inject"/></paths>
                  </system>
                </dependencies>
              </deployment>
            </jboss-deployment-structure>
            """;

    private ModuleWiring() {}

    static byte[] asDeployment(ZipArchive libraries) {
        libraries.put("META-INF/jandex.idx", EMPTY_INDEX);
        libraries.put("META-INF/jboss-deployment-structure.xml", STRUCTURE.getBytes(UTF_8));
        return libraries.toBytes();
    }

    /** The modules of an EAR do not inherit the services of its dependencies, so each is told. */
    static byte[] dependingOn(String libraries, ZipArchive archive, boolean isEar) {
        for (String path : archive.paths()) {
            if (isEar && path.matches("(?i)(?!lib/).*\\.[jw]ar")) {
                archive.put(
                        path,
                        dependingOn(libraries, ZipArchive.of(archive.get(path).orElseThrow()), false));
            }
        }
        try {
            // The parser drops a last line that has no line break.
            String text = archive.get(ZipArchive.MANIFEST)
                            .map(bytes -> new String(bytes, ISO_8859_1))
                            .orElse("") + "\n";
            Manifest manifest = new Manifest(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
            Attributes main = manifest.getMainAttributes();
            main.putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
            main.merge(DEPENDENCIES, "deployment." + libraries + " services", (own, added) -> own + "," + added);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            manifest.write(bytes);
            archive.put(ZipArchive.MANIFEST, bytes.toByteArray());
            return archive.toBytes();
        } catch (IOException e) {
            throw new NoVerdictException("its " + ZipArchive.MANIFEST + " cannot be read: " + e.getMessage(), e);
        }
    }
}
