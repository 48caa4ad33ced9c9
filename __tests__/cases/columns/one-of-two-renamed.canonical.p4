table gate {
    key = {
        pkt.net.target: lpm @name("target");
        ctx.zone_id: exact @name("zone");
    }
}
