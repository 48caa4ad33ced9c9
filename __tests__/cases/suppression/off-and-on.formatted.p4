void f() {
    a = 1;
    // p4fmt: off (a matrix)
m  = { 1,0,
       0,1 };
    // p4fmt: on
    b = 2;
    /* p4fmt: off */ c  =  3; /* p4fmt: on */
    d = 4;
}
