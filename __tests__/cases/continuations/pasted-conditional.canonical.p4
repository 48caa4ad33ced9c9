action mark() {
    if (ctx.late) {
#ifdef STRICT
        ctx.verdict = 1;
#endif
    }
}
