package dev.berth.support.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.support.lifecycle.DeploymentOwner;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextNameTest {
    private static final DeploymentOwner ADA = new DeploymentOwner("0000abcd", 7, 100);
    private static final DeploymentOwner BOB = new DeploymentOwner("0000abcd", 8, 100);

    @ParameterizedTest
    @CsvSource({
        "shop, /shop, ''",
        "ROOT, '', ''",
        "shop#front, /shop/front, ''",
        "shop##002, /shop, 002",
        "ROOT##2, '', 2"
    })
    void anArchivesNameGivesPathAndVersion(String baseName, String path, String version) {
        assertThat(ContextName.of(baseName)).isEqualTo(new ContextName(path, version));
    }

    @Test
    void aListingShowsTheOwners() {
        List<ContextName> listed = ContextName.listedIn("""
                OK - Listed applications for virtual host [localhost]
                /:running:0:ROOT
                /a:b:stopped:12:C:\\tomcat\\webapps\\a##1-berth-0000abcd-7-100.war
                /shop:running:0:shop##berth-0000abcd-8-100
                """);

        assertThat(listed).extracting(ContextName::path).containsExactly("", "/a:b", "/shop");
        assertThat(listed)
                .extracting(ContextName::owner)
                .containsExactly(Optional.empty(), Optional.of(ADA), Optional.of(BOB));
    }

    @Test
    void onlyOneRunsOwnVersionsShareAPath() {
        ContextName first = ContextName.of("shop##1").markedBy(ADA);

        assertThat(first.clashesWith(ContextName.of("shop##2").markedBy(ADA))).isFalse();
        assertThat(first.clashesWith(ContextName.of("other"))).isFalse();
        assertThat(List.of(
                        first, ContextName.of("shop"), ContextName.of("shop##2").markedBy(BOB)))
                .allMatch(first::clashesWith);
    }
}
