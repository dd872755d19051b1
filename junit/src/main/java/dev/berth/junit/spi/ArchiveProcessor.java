package dev.berth.junit.spi;

import org.apiguardian.api.API;
import org.jboss.shrinkwrap.api.Archive;

/** Changes each archive in which tests will run. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface ArchiveProcessor extends Configurable {
    /** Changes a copy of the archive, before the tests are added to it. */
    void process(Archive<?> archive, Class<?> testClass);
}
