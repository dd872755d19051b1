package dev.berth.support.liberty;

import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.XmlFile;
import java.util.Optional;
import org.w3c.dom.Element;

/** The configuration with which Liberty runs one archive. */
final class ApplicationXml {
    private static final String VISIBILITY = "apiTypeVisibility";

    private final XmlFile xml = LibertyConnection.emptyConfiguration();
    private final Element application;
    private final Element loader;

    /** Builds on the element that the user's configuration has for that archive, if there is one. */
    ApplicationXml(DeploymentRequest request, Optional<Element> declared, Settings settings) {
        this.application = declared.map(element -> append(xml.root(), element))
                .orElseGet(() -> XmlFile.add(xml.root(), "application"));
        this.loader = XmlFile.ensure(application, "classloader");
        if (!application.hasAttribute("name")) {
            application.setAttribute("name", request.baseName());
        }
        if (declared.isEmpty() && request.name().equals("ROOT.war")) {
            application.setAttribute("context-root", "/");
        }
        application.removeAttribute("autoStart");
        settings.find(LibertySettings.API_VISIBILITY).ifPresent(types -> loader.setAttribute(VISIBILITY, types));
        settings.find(LibertySettings.DELEGATION).ifPresent(order -> loader.setAttribute("delegation", order));
        settings.find(LibertySettings.SHARED_LIBRARIES).ifPresent(this::addLibrary);
        settings.find(LibertySettings.SECURITY)
                .ifPresent(
                        file -> append(application, XmlFile.read(file.toUri()).root()));
    }

    private static Element append(Element parent, Element foreign) {
        return (Element) parent.appendChild(parent.getOwnerDocument().importNode(foreign, true));
    }

    String name() {
        return application.getAttribute("name");
    }

    /** A library can serve only applications that see the same APIs as it does. */
    String apiVisibility() {
        return loader.getAttribute(VISIBILITY);
    }

    void addLibrary(String id) {
        String earlier = loader.getAttribute("commonLibraryRef");
        loader.setAttribute("commonLibraryRef", earlier.isEmpty() ? id : earlier + "," + id);
    }

    XmlFile locatedAt(String id, String location) {
        application.setAttribute("id", id);
        application.setAttribute("location", location);
        return xml;
    }
}
