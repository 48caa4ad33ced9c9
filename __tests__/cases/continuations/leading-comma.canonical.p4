control Police(
    inout frame_t frame,
    inout ctx_t ctx
#ifdef SOFT_TARGET
    , inout soft_t soft
#endif
) {
    apply {}
}
