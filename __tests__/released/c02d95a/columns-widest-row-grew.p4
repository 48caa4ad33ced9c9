struct frame_t {
    link_layer_frame_h        link;
    tag_h                     tag;
    net_h                     net;
}
