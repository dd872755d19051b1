package dev.berth.support.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OwnerTest {
    private final Owner self = Owner.self();

    @Test
    void aMarkNamesItsOwner() {
        assertThat(Owner.of(self + "-libraries.jar")).contains(self);
        assertThat(Owner.of("the shop")).isEmpty();
    }

    @Test
    void aProcessIdThatWasUsedAgainIsNotTheOwner() {
        assertThat(self.yieldsTo(self)).isFalse();
        assertThat(new Owner(self.machine(), self.pid(), self.started() - 60).isGone(self))
                .isTrue();
    }

    @Test
    void aRunOnAnotherMachineKeepsItsDeploymentsForADayOrIfTheNameIsNeededForTwoHours() {
        assertThat(new Owner("elsewhere", 1, self.started() - 3_600).yieldsTo(self))
                .isFalse();
        Owner recent = new Owner("elsewhere", 1, self.started() - 7_300);
        assertThat(recent.isGone(self)).isFalse();
        assertThat(recent.yieldsTo(self)).isTrue();
        assertThat(new Owner("elsewhere", 1, self.started() - 90_000).isGone(self))
                .isTrue();
    }
}
