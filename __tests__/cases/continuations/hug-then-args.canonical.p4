action seal() {
    refresh_sum(
        pkt.net.isValid(),
        {
            pkt.net.source,
            pkt.net.target
        },
        pkt.net.sum,
        Algorithm.ones
    );
}
