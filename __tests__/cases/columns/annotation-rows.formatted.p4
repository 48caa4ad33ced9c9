@exclusive("egress", "hdr.mpls.label",           "hdr.gre")
@exclusive("egress", "hdr.mpls.exp",             "hdr.gre")
@exclusive("egress", "hdr.mpls.bottom_of_stack", "hdr.gre")

@exclusive("egress", "hdr.mpls.label", "hdr.udp")
@exclusive("egress", "hdr.mpls.ttl",   "hdr.udp")
struct headers_t {}

table opcode {
    const entries = {
        ( true, false):          set_first();
        (false,  true): set_last_immediate();
    }
}
