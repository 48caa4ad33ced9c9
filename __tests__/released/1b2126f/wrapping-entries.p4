table t {
    entries = {
        (0x0a000000 &&& 0xff000000, 0x0b000000 &&& 0xff000000, 6, 80 .. 88):
            forward_to_port(1, 0x001122334455);
    }
}
