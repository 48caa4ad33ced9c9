void f() {
    g(/* first */ 1, /*size=*/2);
    g(
        1, // one
        2  // two
    );
    g(
        // none
    );
    if (a && // why
        b) {}
}
