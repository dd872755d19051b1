package dev.berth.junit.internal.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.spi.DeploymentException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private static DeploymentException adviceFor(String origin, String name) {
        DeploymentSpec spec = new DeploymentSpec(
                origin,
                name,
                true,
                true,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Object::new);
        return Diagnosis.ofRejection(
                spec, new DeploymentException("No", new NoClassDefFoundError("shop/Helper")), "shop.war", "");
    }

    @Test
    void namesTheDeploymentMethodWhereThereIsOne() {
        assertThat(adviceFor("ShopTest.archive()", DeploymentSpec.DEFAULT_NAME))
                .hasMessageContaining(
                        "shop.Helper is not in shop.war. Add it in the @Deployment method, with addClass(Helper.class)");
    }

    @Test
    void showsAMethodToWriteWhereThereIsNone() {
        assertThat(adviceFor("the project's archive", DeploymentSpec.DEFAULT_NAME))
                .hasMessageContainingAll(
                        "shop.Helper is not in shop.war", "@BeforeDeployment static", "addClass(Helper.class)")
                .hasMessageNotContaining("@Deployment");
        assertThat(adviceFor("the deployment 'left' of Shops", "left"))
                .hasMessageContaining("@BeforeDeployment(name = \"left\") static");
    }
}
