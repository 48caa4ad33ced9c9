action wrap() {
    build_outer(ctx.source, ctx.target, ctx.lane);
    send(
        ctx.port,
        ctx.queue
    );
}
