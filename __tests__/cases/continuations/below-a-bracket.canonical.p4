control Route(inout headers_t hdr)(
    bit<32> table_size,
    bit<32> group_size
) {
    apply {
        hdr.ipv4.length = (IPV4_SIZE + UDP_SIZE);
        if (hdr.ipv4.isValid() && hdr.udp.isValid()) {
            meta.flow = {
                hdr.ipv4.source,
                hdr.udp.source
            };
        } else if (hdr.ipv6.isValid() && (hdr.tcp.isValid() || hdr.udp.isValid())) {
            meta.count = (meta.count + 1);
        }
    }
}
