package dev.berth.support.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PortsTest {
    @Test
    void aContainerGetsItsOffsetAgainUnlessHigherPortsLeaveNoRoom() {
        Ports ports = new Ports("moving");
        int offset = ports.offsetFor(List.of(8080));
        ports.release();

        Ports restarted = new Ports("moving");
        assertThat(restarted.offsetFor(List.of(8080))).isEqualTo(offset);
        restarted.release();
        assertThat(restarted.offsetFor(List.of(8080, 65_000))).isLessThanOrEqualTo(535);
        restarted.release();
    }

    @Test
    void aUsualPortGoesToOneContainerOnly() {
        Ports first = new Ports();
        Ports second = new Ports();
        int usual = first.free("debugger");
        assertThat(second.preferring(usual, "debugger")).isNotEqualTo(usual);
        first.release();
        second.release();
    }
}
