package example;

class WildFlyFailoverTest extends FailoverContract {
    @Override
    void lose(String node) {
        containers.kill(node);
    }
}
