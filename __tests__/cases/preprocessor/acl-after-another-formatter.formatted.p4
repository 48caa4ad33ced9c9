#ifndef ACL_P4
#define ACL_P4

#define QUOTE(x)   #x
#define COUNTED(name)        \
    counter(64, CounterType.packets)   name##_hits;

control Acl(inout headers_t hdr,
#ifdef WITH_TUNNELS
            inout tunnel_t tunnel,
#endif
            inout meta_t meta) {
    COUNTED(acl)

    @name(QUOTE(acl - v4)) table acl {
        key = {
            COMMON_KEYS
#if WIDTH > 32  // wide keys
            hdr.ipv6.dst : ternary;
#else
            hdr.ipv4.dst : ternary;
#endif
        }
        actions = {
            ACTION(deny);
        }
    }

    apply {
#ifdef WITH_TUNNELS
        if (tunnel.ended && !meta.bypass) {
#else
        if (!meta.bypass) {
#endif
            acl.apply();
        }
#if 0
  This was   never P4, and isn't touched.
#endif
#ifdef WITH_LOG
        if (meta.log) {
#endif
            log.apply();
#ifdef WITH_LOG
        }
#endif
    }
}

#endif  // ACL_P4
