action wrap() {
    build(ctx.source,
          pkt.net.octets + OUTER_OCTETS + OPTION_OCTETS,
          pkt.net.octets + SHIM_OCTETS + OPTION_OCTETS);
    pkt.net.octets = pkt.inner.octets + OUTER_OCTETS + OPTION_OCTETS;
}
