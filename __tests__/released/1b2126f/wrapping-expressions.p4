void f() {
    if (hdr.ethernet.isValid() &&
        hdr.ipv4.isValid() &&
        (hdr.ipv4.ttl > 1 || meta.is_local) &&
        !meta.drop_it) {}
    meta.the_sum_of_it_all =
        hdr.first_header.first_field + hdr.second_header.second_field * meta.factor + 1;
    meta.port = hdr.ethernet.destination == BROADCAST_ADDRESS
        ? meta.flood_port_of_vlan
        : meta.learned_port;
    meta.class = hdr.ipv4.dscp == 46 ? EXPEDITED
        : hdr.ipv4.dscp == 34 ? ASSURED
        : hdr.ipv4.dscp == 8 ? LOW
        : DEFAULT;
}
