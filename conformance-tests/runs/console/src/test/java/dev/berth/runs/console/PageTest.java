package dev.berth.runs.console;

import static dev.berth.runs.console.Applications.WEB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

@BerthTest
class PageTest {
    private static ChromeDriver browser;

    @Deployment(testable = false)
    @TargetsContainer("tomcat-embedded")
    static WebArchive archive() throws Exception {
        return Applications.web();
    }

    private static File onThePath(String program) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
        assertFalse(found.isEmpty() && System.getenv("CI") != null, program + " is not on the PATH, and CI needs it");
        assumeTrue(found.isPresent(), program + " is not on the PATH");
        return found.get();
    }

    @BeforeEach
    void open(@BerthResource URI application) {
        if (browser == null) {
            ChromeOptions options = new ChromeOptions()
                    .setBinary(onThePath("chromium"))
                    .addArguments(
                            "--headless=new",
                            "--disable-dev-shm-usage",
                            "--disable-component-update",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
            // Its sandbox does not start as root.
            options.addArguments(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
            browser = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(onThePath("chromedriver"))
                            .build(),
                    options);
        }
        browser.get(application + "berth/");
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static void type(CharSequence... keys) {
        browser.switchTo().activeElement().sendKeys(keys);
    }

    private static void await(String selector, String text) {
        new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50))
                .until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(selector), text));
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }

    private static void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    private static void signIn() {
        browser.findElement(By.id("token")).sendKeys(Console.TOKEN, Keys.ENTER);
        await("#tree", "Outcomes");
    }

    @Test
    void refusesAWrongTokenAndKeepsTheRightOneOutOfAddressAndStorage() {
        browser.findElement(By.id("token")).sendKeys("wrong", Keys.ENTER);
        await("#sign-in-problem", "does not take this token");
        browser.findElement(By.id("token")).clear();

        signIn();

        assertThat((String) browser.executeScript(
                        "return JSON.stringify([location.href, document.cookie, localStorage, sessionStorage])"))
                .doesNotContain(Console.TOKEN);
    }

    @Test
    void runsWhatIsFilteredByKeyboardAndShowsFailuresFirstAsText() {
        signIn();

        type("outcomes", Keys.ENTER);

        await("#verdict", "2 of 4 did not pass");
        assertThat(texts("#tree > li")).hasSize(1);
        assertThat(texts(".results .status"))
                .map(status -> status.matches("failed|error"))
                .containsExactly(true, true, false, false);
        assertThat(texts("#counts span")).containsExactly("1 passed", "1 failed", "1 error", "1 skipped");
        assertThat(texts("#failures .failed").get(0))
                .contains("Outcomes.fails(Outcomes.java", "printed " + ConsoleContract.MARKUP);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.findElement(By.id("bar")).getDomAttribute("class")).isEqualTo("failed");

        click("#run-failed");
        await("#verdict", "2 of 2 did not pass");
    }

    @Test
    void runsAMethodWithParameters() {
        signIn();
        browser.findElement(By.id("parameters")).sendKeys("count=5\nname=a=b");

        click("[aria-label='Run " + WEB + ".Parameters#reachMethods']");

        await("#verdict", "Passed");
        click("#others summary");
        assertThat(texts("#others pre")).containsExactly("a=b has 5");
        assertThat(browser.findElement(By.id("bar")).getDomAttribute("class")).isEqualTo("passed");
    }

    @Test
    void showsResultsAsTheyComeAndCancels() {
        signIn();
        click("[aria-label='Run " + WEB + ".Waiting']");
        await("#others", "Waiting.first");

        click("#cancel");

        await("#failures", "The run was cancelled");
        await("#verdict", "did not pass");
    }
}
