control Check(inout headers_t hdr,
              inout meta_t meta)
             (bit<32> size) {
    @restriction("
    port != 0;"
    )
    action route(@id(1) @refers_to(ports)
        port_t port) {
        verify_checksum(hdr.ipv4.isValid(),
            {
                hdr.ipv4.version, hdr.ipv4.ihl,
                hdr.ipv4.ttl
            },
            hdr.ipv4.checksum
        );
    }
    table routes {
        key = {
            meta.vrf: exact @id(1)
                            @name("vrf");
//#endif
        }
    }
}

control Hash(
        inout headers_t hdr,
        inout meta_t meta) {

    apply {
        meta.flow = hash.get({hdr.ipv4.source,
                              hdr.ipv4.target});
        count(
                meta.flow, meta.length);
    }
}

#ifdef COUNTERS
    // Level with its directive.
    #define SIZE 1024
#endif
