package dev.berth.support.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CoverageAgentTest {
    private static final String JAR = Path.of("a b", "org.jacoco.agent-0.8.16-runtime.jar")
            .toAbsolutePath()
            .toString();

    @Test
    void theServerAppendsToTheSameFileFromAnyFolder() {
        assertThat(CoverageAgent.forServer(
                        "-javaagent:" + JAR + "=destfile=x,y.exec,append=false,includes=a.*:b.*,output=tcpserver"))
                .contains("-javaagent:" + JAR + "=destfile="
                        + Path.of("x,y.exec").toAbsolutePath() + ",append=true,includes=a.*:b.*,output=file");
    }

    @Test
    void otherAgentsStayBehind() {
        assertThat(CoverageAgent.forServer("-javaagent:jacoco/mockito-core.jar"))
                .isEmpty();
    }
}
