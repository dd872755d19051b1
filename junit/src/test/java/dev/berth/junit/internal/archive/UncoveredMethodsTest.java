package dev.berth.junit.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UncoveredMethodsTest {
    private static String opened(String descriptor) {
        ArchiveFiles war = new ArchiveFiles("shop.war");
        war.put("WEB-INF/web.xml", descriptor.getBytes(UTF_8));
        UncoveredMethods.permitPost(war, "side");
        return new String(war.files().get("WEB-INF/web.xml"), UTF_8);
    }

    @Test
    void leavesADescriptorAloneThatDeniesNothing() {
        assertThat(opened("<web-app></web-app>")).isEqualTo("<web-app></web-app>");
    }

    @Test
    void addsTheConstraintLastAndKeepsAllElse() {
        String start = "<web-app><!-- Zoë's </web-app> --><deny-uncovered-http-methods/>";
        assertThat(opened(start + "</web-app >\n"))
                .startsWith(start + "<security-constraint>")
                .contains("<url-pattern>/side</url-pattern><http-method>POST</http-method>")
                .endsWith("</security-constraint></web-app >\n");
    }

    @Test
    void usesTheDescriptorsPrefix() {
        assertThat(opened("<ee:web-app><ee:deny-uncovered-http-methods/></ee:web-app>"))
                .contains("<ee:url-pattern>/side</ee:url-pattern>")
                .doesNotContainPattern("</?(?!ee:)\\w");
    }
}
