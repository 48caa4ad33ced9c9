const bit<8> ICMP =   1;
const bit<8> UDP  =  17;
const bit<8> PIM  = 103;
const bit<8> GRE  =  47;
table t {
    const entries = {
        (32w0,    _): write();
        (   _, 32w0): add();
        (   _,    _): read();
    }
}
state s {
    transition select(id) {
        8  &&& 0x1f: low;
        9  &&& 0x1f: low;
        10 &&& 0x1f: high;
    }
}
