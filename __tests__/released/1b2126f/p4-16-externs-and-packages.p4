extern E;
extern void log<T>(string text, in T data = {});
extern Register<T, I> {
    Register(I size);
    @noSideEffects T read(in I index);
    abstract void apply(inout T value, @optional out T result);
}
parser P<H>(packet_in p, out H h, inout meta_t m);
control C<H>(inout H h);
package Top<H>(P<H> p, C<H> c);
Register<bit<8>, _>(16) cells[2];
Register<bit<8>, bit<4>>(size = 16) r = {
    void apply(inout bit<8> v) {
        v = this.read(0) |+| 1;
    }
};
Top(p = Parse(), c = Main()) main;
