bit<8> f(inout bit<8> x) {
    for (bit<8> i = 0, bit<8> j = 1; i < 8; i += 1, j <<= 1) {
        if (i == 2)
            continue;
        else if (i == 3)
            break;
        else
            x |+|= i;
    }
    @unroll for (bit<4> k in 0 .. 7)
        x >>= 1;
    for (bit<8> v in { 1, 2 })
        x ^= v;
    if (x > 1) {
        x %= 2;
    } else {
        @atomic {
            x |-|= 1;
        }
    }
    (h).y = 1;
    Inner<bit>.apply(a = _);;
    {}
    return -x;
}
