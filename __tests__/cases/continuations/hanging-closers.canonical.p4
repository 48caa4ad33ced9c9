control Sum(
    inout headers_t hdr,
    inout meta_t meta
) {
    apply {
        update_checksum(
            hdr.ipv4.isValid(),
            {
                hdr.ipv4.version,
                hdr.ipv4.ihl
            },
            hdr.ipv4.checksum
        );
        meta.pair = {
            1, 2
        };
        send(
            meta.port
        );
    }
}

Pipeline(
    Parse(),
    Sum()
) main;
