state sort {
    if (pkt.kind == 200) {
        transition far;
    }
    if (pkt.kind == 17) {
        transition near;
    }
    if (pkt.kind == 6) {
        transition home;
    }
    transition accept;
}
