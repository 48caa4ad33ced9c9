table wide {
    key = {
        ctx.zone       : exact;
        pkt.net.target : lpm;
    }
}
table narrow {
    key = {
        pkt.net.source: ternary;
        pkt.net.target: ternary;
    }
}
