control C() {
    /*
     * Moves left.
     *   Keeps its shape.
     */
    apply {
        /* Moves
           right. */
        x = 1;
    }
}
