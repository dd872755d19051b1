package dev.berth.support.download;

import static dev.berth.support.download.SampleProject.dependencies;
import static dev.berth.support.download.SampleProject.dependency;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of project whose WAR is compared with Maven's. */
final class SampleProjects {

    private static final String SLF4J = "org.slf4j:slf4j-api";
    private static final String OPENTEST = "org.opentest4j:opentest4j:1.3.0";
    private static final String JUPITER = "org.junit.jupiter:junit-jupiter-api:5.13.4";
    private static final String HAMCREST = "org.hamcrest:hamcrest:3.0";
    private static final String WAR = "<type>war</type>";

    private SampleProjects() {}

    static Stream<SampleProject> all() {
        return Stream.of(ofDependencies(), ofProfiles(), ofFiles(), ofModules()).flatMap(List::stream);
    }

    private static List<SampleProject> ofDependencies() {
        return List.of(
                new SampleProject("plain", "", ""),
                new SampleProject(
                        "scopes and an optional dependency",
                        "",
                        dependencies(
                                dependency(SLF4J + ":2.0.17", "<scope>runtime</scope>"),
                                dependency(OPENTEST, "<optional>true</optional>"),
                                dependency("org.jspecify:jspecify:1.0.0", "<scope>provided</scope>"),
                                dependency(HAMCREST, "<scope>test</scope>"))),
                new SampleProject(
                        "a BOM and an exclusion",
                        "",
                        "<dependencyManagement>"
                                + dependencies(dependency(
                                        "org.junit:junit-bom:5.13.4", "<type>pom</type><scope>import</scope>"))
                                + "</dependencyManagement>"
                                + dependencies(dependency(
                                        "org.junit.jupiter:junit-jupiter-api",
                                        "<exclusions><exclusion><groupId>org.apiguardian</groupId>"
                                                + "<artifactId>*</artifactId></exclusion></exclusions>"))),
                new SampleProject(
                                "a version from the command line",
                                "",
                                "<properties><api.version>1.7.36</api.version></properties>"
                                        + dependencies(dependency(SLF4J + ":${api.version}", "")))
                        .calledWith("-Dapi.version=2.0.17"));
    }

    private static List<SampleProject> ofProfiles() {
        String byDefault = "<activation><activeByDefault>true</activeByDefault></activation>";
        String profiles = "<profiles><profile><id>usual</id>" + byDefault + dependencies(dependency(HAMCREST, ""))
                + "</profile><profile><id>one</id>" + dependencies(dependency(OPENTEST, ""))
                + "</profile><profile><id>two</id>" + dependencies(dependency(SLF4J + ":2.0.17", ""))
                + "</profile></profiles>";
        return List.of(
                new SampleProject("a profile that is on by default", "", profiles),
                new SampleProject("two profiles that displace it", "", profiles).calledWith("-Pone", "-Ptwo"),
                new SampleProject(
                                "a version that only a profile of maven.config manages",
                                "",
                                dependencies(dependency(SLF4J, ""))
                                        + "<profiles><profile><id>managed</id><dependencyManagement>"
                                        + dependencies(dependency(SLF4J + ":2.0.17", ""))
                                        + "</dependencyManagement></profile></profiles>")
                        .file(".mvn/maven.config", "-Pmanaged"));
    }

    private static List<SampleProject> ofFiles() {
        return List.of(
                new SampleProject(
                                "filtered resources, descriptors and web resources",
                                "<filteringDeploymentDescriptors>true</filteringDeploymentDescriptors><webResources>"
                                        + "<resource><directory>extra</directory><filtering>true</filtering>"
                                        + "<targetPath>WEB-INF/conf</targetPath><excludes><exclude>*.bak</exclude>"
                                        + "</excludes></resource></webResources>",
                                "<properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>"
                                        + "<shop>Zoë</shop></properties><build><filters><filter>stage.properties</filter>"
                                        + "</filters><resources><resource><directory>src/main/resources</directory>"
                                        + "<filtering>true</filtering></resource></resources></build>")
                        .file("web/stage.properties", "stage=live")
                        .file(
                                "web/extra/shop.txt",
                                "${shop} @shop@ ${stage} ${given} ${bean.name} ${project.build.finalName}\r\n")
                        .file("web/extra/logo.png", new byte[] {(byte) 0x89, '$', '{', 's', 'h', 'o', 'p', '}'})
                        .file("web/extra/old.bak", "old")
                        .calledWith("-Dgiven=here"),
                new SampleProject(
                                "other folders and excludes",
                                "<warSourceDirectory>WebContent</warSourceDirectory><webXml>conf/live.xml</webXml>"
                                        + "<warSourceExcludes>**/*.psd</warSourceExcludes><packagingExcludes>"
                                        + "WEB-INF/lib/opentest4j*.jar,%regex[.*draft.*]</packagingExcludes>",
                                dependencies(dependency(JUPITER, "")))
                        .file("web/conf/live.xml", "<web-app/>")
                        .file("web/WebContent/page.html", "page")
                        .file("web/WebContent/draft.html", "draft")
                        .file("web/WebContent/art/logo.psd", "art")
                        .file("web/WebContent/.DS_Store", "finder"),
                new SampleProject(
                        "classes in a jar, mapped names and a manifest",
                        "<archiveClasses>true</archiveClasses>"
                                + "<outputFileNameMapping>@{groupId}@-@{artifactId}@.@{extension}@</outputFileNameMapping>"
                                + "<archive><addMavenDescriptor>false</addMavenDescriptor><manifestEntries>"
                                + "<Dependencies>org.slf4j</Dependencies></manifestEntries></archive>",
                        dependencies(dependency(OPENTEST, ""))));
    }

    private static List<SampleProject> ofModules() {
        return List.of(
                new SampleProject("a sibling with an old jar", "", dependencies(dependency("test.berth:kit:1.2", "")))
                        .module("kit", "jar", "", dependencies(dependency(OPENTEST, "")))
                        .file("kit/src/main/resources/kit.txt", "new"),
                withSkin(new SampleProject("an overlay", "", dependencies(dependency("test.berth:skin:1.2", WAR)))),
                withSkin(new SampleProject(
                        "an overlay that comes first, filtered and in part",
                        "<overlays><overlay><groupId>test.berth</groupId><artifactId>skin</artifactId><filtered>true"
                                + "</filtered><excludes><exclude>WEB-INF/**</exclude><exclude>META-INF/**</exclude>"
                                + "</excludes></overlay><overlay/></overlays>",
                        dependencies(dependency("test.berth:skin:1.2", WAR)))));
    }

    private static SampleProject withSkin(SampleProject project) {
        return project.module("skin", "war", "", dependencies(dependency(OPENTEST, "")))
                .file("skin/src/main/webapp/index.html", "skin ${project.artifactId}")
                .file("skin/src/main/webapp/style.css", "style")
                .file("skin/src/main/webapp/WEB-INF/web.xml", "<web-app>skin</web-app>");
    }
}
