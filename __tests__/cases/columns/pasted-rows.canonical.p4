action stamp() {
    ctx.a = 1;
    ctx.bbb = 2;
    ctx.dd = 3;
    ctx.e = 4;
}
