package example;

class TomcatFailoverTest extends FailoverContract {
    /** An embedded server has no process to kill. */
    @Override
    void lose(String node) {
        containers.stop(node);
    }
}
