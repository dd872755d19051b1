package dev.berth.support.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeploymentOwnerTest {
    private final DeploymentOwner self = DeploymentOwner.self();

    @Test
    void aMarkNamesItsOwner() {
        assertThat(DeploymentOwner.of(self + "-libraries.jar")).contains(self);
        assertThat(DeploymentOwner.of("the shop")).isEmpty();
    }

    @Test
    void aProcessIdThatWasUsedAgainIsNotTheOwner() {
        assertThat(self.yieldsTo(self)).isFalse();
        assertThat(new DeploymentOwner(self.machine(), self.pid(), self.started() - 60).isGone(self))
                .isTrue();
    }

    @Test
    void aRunOnAnotherMachineKeepsItsDeploymentsForADayOrIfTheNameIsNeededForTwoHours() {
        assertThat(new DeploymentOwner("elsewhere", 1, self.started() - 3_600).yieldsTo(self))
                .isFalse();
        DeploymentOwner recent = new DeploymentOwner("elsewhere", 1, self.started() - 7_300);
        assertThat(recent.isGone(self)).isFalse();
        assertThat(recent.yieldsTo(self)).isTrue();
        assertThat(new DeploymentOwner("elsewhere", 1, self.started() - 90_000).isGone(self))
                .isTrue();
    }
}
