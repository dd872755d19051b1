package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.drone.api.annotation.Drone;
import org.jboss.arquillian.graphene.Graphene;
import org.jboss.arquillian.graphene.page.InitialPage;
import org.jboss.arquillian.graphene.page.Location;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.FindBy;

@ExtendWith(ArquillianExtension.class)
@EnabledIf(value = "example.Chromium#isInstalled", disabledReason = Chromium.MISSING)
class GrapheneTest {
    @Location("greeting.xhtml")
    public static class GreetingPage {
        @FindBy(id = "form:name")
        WebElement name;

        @FindBy(id = "form:greet")
        WebElement greet;

        @FindBy(id = "form:text")
        WebElement text;

        public String greet(String visitor) {
            name.sendKeys(visitor);
            Graphene.guardAjax(greet).click();
            return text.getText();
        }
    }

    @Deployment(testable = false)
    static WebArchive archive() {
        return Application.archive();
    }

    @Drone
    WebDriver browser;

    @Test
    void greets(@InitialPage GreetingPage page) {
        assertEquals("Hello, Ada", page.greet("Ada"));
    }
}
