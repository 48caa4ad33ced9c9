action mark() {
#ifdef STRICT
    ctx.verdict = 1;
#else
    ctx.verdict = 0;
#endif
}
