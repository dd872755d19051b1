package dev.berth.runs.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import org.jboss.shrinkwrap.descriptor.api.Descriptor;

record Resources(String name, String xml) implements Descriptor {
    @Override
    public String getDescriptorName() {
        return name;
    }

    @Override
    public String exportAsString() {
        return xml;
    }

    @Override
    public void exportTo(OutputStream out) {
        new PrintStream(out, true, UTF_8).print(xml);
    }
}
