package dev.berth.runs.glassfish;

class RemotePayaraTest extends RemoteGlassFishTest {
    @Override
    String distribution() {
        return "payara";
    }
}
