// The file's head.

control C() { // after the brace
    // before an item
    action a() {
        // alone
    }

    // floating

    apply {
        if (x) {
            a();
        } // after then
        else /* why */ {
            a();
            // before the closer
        }
    }
}
// The end.
