package example;

final class Prices {
    private Prices() {}

    static int of(String product) {
        return product.length();
    }
}
