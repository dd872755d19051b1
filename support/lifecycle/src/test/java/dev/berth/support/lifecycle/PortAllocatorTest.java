package dev.berth.support.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PortAllocatorTest {
    @Test
    void aContainerGetsItsOffsetAgainUnlessHigherPortsLeaveNoRoom() {
        PortAllocator ports = new PortAllocator("moving");
        int offset = ports.offsetFor(List.of(8080));
        ports.release();

        PortAllocator restarted = new PortAllocator("moving");
        assertThat(restarted.offsetFor(List.of(8080))).isEqualTo(offset);
        restarted.release();
        assertThat(restarted.offsetFor(List.of(8080, 65_000))).isLessThanOrEqualTo(535);
        restarted.release();
    }

    @Test
    void aUsualPortGoesToOneContainerOnly() {
        PortAllocator first = new PortAllocator();
        PortAllocator second = new PortAllocator();
        int usual = first.free("debugger");
        assertThat(second.preferring(usual, "debugger")).isNotEqualTo(usual);
        first.release();
        second.release();
    }
}
