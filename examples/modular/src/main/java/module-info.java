module example {
    requires jakarta.cdi;
}
