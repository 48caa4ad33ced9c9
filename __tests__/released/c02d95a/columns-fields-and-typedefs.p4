typedef bit<9>   port_t;
typedef bit<128> address_t;
struct s_t {
    bit      a;
    // A comment does not end the run.
    bit<128> b;
    @match(exact) bit<8> outside;
    bool     c;

    bit d;
#ifdef E
    bit<16> e;
    bool    f;
#endif
}
