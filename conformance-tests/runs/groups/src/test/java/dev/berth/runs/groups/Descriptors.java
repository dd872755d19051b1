package dev.berth.runs.groups;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.ProbeServlet;
import dev.berth.conformance.internal.fixtures.Web;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jboss.shrinkwrap.descriptor.api.Descriptor;

/** Writes the parts of a descriptor, and makes resources to deploy. */
final class Descriptors {
    static final String TOMCAT = "<container qualifier='tomcat-embedded'/>";

    private Descriptors() {}

    static String group(String... members) {
        return "<group qualifier='all'>" + String.join("\n", members) + "</group>";
    }

    static String member(String qualifier, String mode, String adapter, String... namesAndValues) {
        StringBuilder properties = new StringBuilder("<property name='adapter'>" + adapter + "</property>");
        String dependencies = "";
        for (int index = 0; index < namesAndValues.length; index += 2) {
            if (namesAndValues[index].equals("dependency")) {
                dependencies =
                        "<dependencies><dependency>" + namesAndValues[index + 1] + "</dependency></dependencies>";
            } else {
                properties.append(
                        "<property name='" + namesAndValues[index] + "'>" + namesAndValues[index + 1] + "</property>");
            }
        }
        return "<container qualifier='" + qualifier + "' mode='" + mode + "'><configuration>" + properties
                + "</configuration>" + dependencies + "</container>";
    }

    static Descriptor resources(String name, String xml) {
        return new Descriptor() {
            @Override
            public String getDescriptorName() {
                return name;
            }

            @Override
            public String exportAsString() {
                return xml;
            }

            @Override
            public void exportTo(OutputStream output) {
                new PrintStream(output, true, UTF_8).print(xml);
            }
        };
    }

    static WebArchive war(String name) {
        return ShrinkWrap.create(WebArchive.class, name + ".war")
                .addClasses(Probe.class, ProbeServlet.class, Web.class)
                .addAsResource(new StringAsset(name), Probe.MARKER);
    }
}
