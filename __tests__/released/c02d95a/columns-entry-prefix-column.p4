control c() {
    table t {
        entries = {
            priority = 10: (1,    2): fwd(1);
            priority = 200: (100, 2): fwd(2);
        }
    }
}
