control C() {
    apply {
        a = 1;
        b  =  = 2;
        c = 3;
    }
}
struct s_t {
    bit<8>  ;
    bit b;
}
