control Emit(packet_out pkt,
             inout frame_t frame,
             in scratch_for_the_deparser_t scratch) {
    apply {}
}
