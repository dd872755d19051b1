package dev.berth.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.LeftOut;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.ProbeServlet;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.spi.Capability;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NameInUseException;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.WebModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ExplodedExporter;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules for deploying to a running container. */
abstract class DeploymentRules {
    private final Subject subject;
    private final Probes probes;
    private final Set<String> names = ConcurrentHashMap.newKeySet();

    DeploymentRules(Subject subject) {
        this.subject = subject;
        this.probes = new Probes(subject);
    }

    @AfterEach
    void undeployAll() {
        names.forEach(subject.running()::undeploy);
    }

    private Deployed deploy(DeploymentRequest request) {
        names.add(request.name());
        return subject.running().deploy(request);
    }

    @Test
    void rule10DeploysAFileAndLeavesItUnchanged(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("an archive.zip");
        probes.archive("file").as(ZipExporter.class).exportTo(file.toFile());
        byte[] before = Files.readAllBytes(file);

        assertThat(Probes.marker(deploy(DeploymentRequest.of("file.war", new Content.ZipFile(file)))))
                .isEqualTo("file");
        subject.running().undeploy("file.war");

        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void rule10DeploysAFolderAndLeavesItUnchanged(@TempDir Path parent) throws IOException {
        Path folder = probes.archive("folder")
                .as(ExplodedExporter.class)
                .exportExploded(parent.toFile(), "a folder")
                .toPath();
        List<Path> before = filesIn(parent);

        assertThat(Probes.marker(deploy(DeploymentRequest.of("folder.war", new Content.Folder(folder)))))
                .isEqualTo("folder");
        subject.running().undeploy("folder.war");

        assertThat(filesIn(parent)).isEqualTo(before);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted().toList();
        }
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule11ReportsTheContextRootAndServlets() {
        assertThat(deploy(probes.request("shop.war", "shop")).webModules())
                .singleElement()
                .satisfies(module -> {
                    assertThat(module.name()).isEqualTo("shop.war");
                    assertThat(module.baseUri())
                            .isEqualTo(subject.server().address().orElseThrow().resolve("/shop/"));
                    assertThat(module.servlets())
                            .extracting(WebModule.Servlet::name)
                            .contains(ProbeServlet.class.getName());
                });
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule11ReportsWhereRootWarIsServed() {
        assertThat(Probes.marker(deploy(probes.request("ROOT.war", "root")))).isEqualTo("root");
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule11ReportsAContextRootThatTheServersOwnDescriptorGives() {
        WebArchive war = probes.archive("moved")
                .addAsWebInfResource(
                        new StringAsset("<jboss-web><context-root>/by/jboss</context-root></jboss-web>"),
                        "jboss-web.xml")
                .addAsWebInfResource(
                        new StringAsset(
                                "<glassfish-web-app><context-root>/by/glassfish</context-root></glassfish-web-app>"),
                        "glassfish-web.xml");
        assertThat(Probes.marker(deploy(Probes.request("moved-1.0.war", war)))).isEqualTo("moved");
    }

    @Test
    @Needs({Capability.SERVLET, Capability.EAR})
    void rule11ReportsEachWebModuleOfAnEar() {
        assertThat(markersByModule(deploy(Probes.request("plain.ear", twoWars()))))
                .containsOnly("one.war /one/ first", "two.war /two/ second");
    }

    @Test
    @Needs({Capability.SERVLET, Capability.EAR})
    void rule11ReportsTheContextRootsOfApplicationXml() {
        EnterpriseArchive ear = twoWars().setApplicationXML(new StringAsset("""
        <application xmlns="https://jakarta.ee/xml/ns/jakartaee" version="10"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/application_10.xsd">
          <application-name>renamed</application-name>
          <module><web><web-uri>one.war</web-uri><context-root>/front</context-root></web></module>
          <module><web><web-uri>two.war</web-uri><context-root>back/office</context-root></web></module>
        </application>"""));
        Deployed deployed = deploy(Probes.request("described.ear", ear));
        assertThat(markersByModule(deployed)).containsOnly("one.war /front/ first", "two.war /back/office/ second");
        subject.running().undeploy("described.ear");
        assertThat(Probes.answers(deployed, "first") || Probes.answers(deployed, "second"))
                .as("answers after undeploy")
                .isFalse();
    }

    private EnterpriseArchive twoWars() {
        return ShrinkWrap.create(EnterpriseArchive.class)
                .addAsModule(ShrinkWrap.create(WebArchive.class, "one.war").merge(probes.archive("first")))
                .addAsModule(ShrinkWrap.create(WebArchive.class, "two.war").merge(probes.archive("second")));
    }

    private static Stream<String> markersByModule(Deployed deployed) {
        return deployed.webModules().stream()
                .map(module -> module.name() + " " + module.baseUri().getPath() + " "
                        + Probes.marker(Deployed.of(List.of(module))));
    }

    @Test
    void rule12ANameInUseIsRefusedAndItsDeploymentStays() {
        Deployed first = deploy(probes.request("twice.war", "first"));
        assertThatThrownBy(() -> deploy(probes.request("twice.war", "second")))
                .isInstanceOf(NameInUseException.class)
                .hasMessageContaining("twice.war");
        assertThat(Probes.marker(first)).isEqualTo("first");
    }

    @Test
    void rule13FailedDeploySaysWhyAndFreesTheName() {
        assertThatThrownBy(() -> deploy(probes.failing("failing.war")))
                .isInstanceOf(DeploymentException.class)
                .hasMessageContaining("failing.war")
                .hasMessageContaining(Probe.START_FAILURE);
        assertThat(Probes.marker(deploy(probes.request("failing.war", "mended"))))
                .isEqualTo("mended");
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule13AMalformedDescriptorDoesNotHarmTheNextArchive() {
        String start =
                "<web-app xmlns='https://jakarta.ee/xml/ns/jakartaee' version='6.0' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                        + " xsi:schemaLocation='https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd'>"
                        + "<servlet><servlet-name>described</servlet-name><servlet-class>"
                        + ProbeServlet.class.getName() + "</servlet-class>";
        String end =
                "</servlet><servlet-mapping><servlet-name>described</servlet-name><url-pattern>/described</url-pattern></servlet-mapping></web-app>";

        assertThatThrownBy(() -> deploy(Probes.request(
                        "malformed.war", probes.archive("malformed").setWebXML(new StringAsset(start)))))
                .isInstanceOf(DeploymentException.class);
        Deployed sound =
                deploy(Probes.request("sound.war", probes.archive("sound").setWebXML(new StringAsset(start + end))));

        assertThat(Web.text(sound.webModules().get(0).baseUri().resolve("described?" + Probe.MARKER)))
                .isEqualTo("sound");
    }

    @Test
    void rule13UndeployAfterAFailedDeployDoesNothing() {
        DeploymentRequest noZip =
                DeploymentRequest.of("damaged.war", new Content.ZipBytes("no archive".getBytes(UTF_8)));
        assertThatThrownBy(() -> deploy(noZip)).isInstanceOf(DeploymentException.class);
        assertThatCode(() -> subject.running().undeploy("damaged.war")).doesNotThrowAnyException();
    }

    @Test
    void rule23ContentThatTheAdapterDoesNotTakeIsNoRejection() {
        assertThatThrownBy(() -> deploy(DeploymentRequest.of("unknown.xml", new Content.Resources("<unknown/>"))))
                .isInstanceOfAny(NoVerdictException.class, ContainerException.class);
    }

    @Test
    void rule14UndeployRemovesTheArchiveAndItsState() {
        Deployed first = deploy(probes.request("again.war", "first"));
        assertThat(Probes.ask(first, Probe.COUNT)).isEqualTo("1");

        subject.running().undeploy("again.war");
        assertThat(Probes.answers(first, "first")).as("answers after undeploy").isFalse();

        Deployed second = deploy(probes.request("again.war", "second"));
        assertThat(Probes.marker(second)).isEqualTo("second");
        assertThat(Probes.ask(second, Probe.COUNT)).isEqualTo("1");
    }

    @Test
    void rule14UndeployOfAnUnknownNameDoesNothing() {
        assertThatCode(() -> subject.running().undeploy("unknown.war")).doesNotThrowAnyException();
    }

    @Test
    void rule15ThreadsDeploySideBySide() throws InterruptedException {
        assertThat(atOnce(index -> probes.request("thread" + index + ".war", "marker" + index)))
                .containsExactly("marker0", "marker1", "marker2");
    }

    @Test
    void rule15OneOfSeveralThreadsGetsAName() throws InterruptedException {
        assertThat(atOnce(index -> probes.request("contested.war", "won")))
                .containsExactlyInAnyOrder("won", "DeploymentException", "DeploymentException");
    }

    /** Returns each deployment's marker, or the type of its failure. */
    private List<String> atOnce(IntFunction<DeploymentRequest> requests) throws InterruptedException {
        subject.running();
        String[] results = new String[3];
        Phaser start = new Phaser(results.length);
        List<Thread> threads = IntStream.range(0, results.length)
                .mapToObj(index -> new Thread(() -> {
                    DeploymentRequest request = requests.apply(index);
                    start.arriveAndAwaitAdvance();
                    try {
                        results[index] = Probes.marker(deploy(request));
                    } catch (RuntimeException e) {
                        results[index] = (e instanceof DeploymentException ? DeploymentException.class : e.getClass())
                                .getSimpleName();
                    }
                }))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        return Arrays.asList(results);
    }

    @Test
    void rule16ADeploymentSeesItsArchiveAndNoOtherClassOfTheProject() {
        Deployed deployed = deploy(probes.request("isolated.war", "isolated"));
        assertThat(Probes.ask(deployed, Probe.class.getName())).isEqualTo("visible");
        assertThat(Probes.ask(deployed, LeftOut.class.getName())).isEqualTo("missing");
    }
}
