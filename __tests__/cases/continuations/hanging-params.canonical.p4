control Police(
    inout frame_t frame,
    inout ctx_t ctx
) {
    apply {}
}
