#define TOP 9
void f() {
    for (bit<4> i in 0 .. TOP) {}
}
