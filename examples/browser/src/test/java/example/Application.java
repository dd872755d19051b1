package example;

import java.io.File;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;

final class Application {
    private Application() {}

    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class)
                .addClass(Greeting.class)
                .addAsWebResource(new File("src/main/webapp/greeting.xhtml"));
    }
}
