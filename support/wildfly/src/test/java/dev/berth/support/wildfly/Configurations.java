package dev.berth.support.wildfly;

import dev.berth.spi.Content;
import dev.berth.support.lifecycle.XmlFile;
import java.util.List;

/** Makes small server configurations. */
final class Configurations {

    private Configurations() {}

    static XmlFile of(String content) {
        return XmlFile.of(new Content.Resources("<server xmlns='urn:jboss:domain:20.0'>" + content + "</server>"));
    }

    static List<String> attributes(XmlFile config, String element, String attribute) {
        return config.all(element).stream()
                .map(each -> each.getAttribute(attribute))
                .toList();
    }
}
