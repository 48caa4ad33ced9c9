action seal() {
    if (ctx.dirty) {
        refresh(true, { pkt.net.source, pkt.net.target }, pkt.net.sum);
    }
}
