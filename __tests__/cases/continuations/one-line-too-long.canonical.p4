action spread() {
    digest(
        ctx.bucket,
        Algorithm.crc,
        16w0,
        {
            pkt.net.source,
            pkt.net.target,
            pkt.net.kind,
            pkt.ports.source,
            pkt.ports.target,
            ctx.zone,
            ctx.salt,
            ctx.lane
        },
        32w1024
    );
}
