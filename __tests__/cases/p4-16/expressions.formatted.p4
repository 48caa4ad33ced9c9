void f() {
    a = b[7:0] ++ c[i +: 4];
    a = (bit<8>)b + (int<8>)-c * ~d;
    a = !b && c || d ? 1 : 2;
    a = b < c > d;
    a = g<bit<8>>(b);
    a = b >> 2 << 1;
    a = { x = 1, y = { 2, 3 }, ... };
    a = (s_t){ 1, 2, };
    a = {};
    a = ...;
    a = "one" ++ "two";
    a = .top.f(error.Short);
    a = (unknown)-1;
    a = (unknown) - 1;
}
