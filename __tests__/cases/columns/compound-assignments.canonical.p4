control c() {
    apply {
        meta.packets += 1;
        meta.seen = 1;
        meta.port = 2;
    }
}
