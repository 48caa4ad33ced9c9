void f() {
    a = 1;   // one
    bbb = 2; // two
             // goes on
    cc = 3;  /* three */

    d = 4; // alone
}
