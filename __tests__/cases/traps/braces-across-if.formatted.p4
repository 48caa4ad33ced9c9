void f(inout bit x) {
#if 0
  if (x == 0) {
#else
    if (x == 1) {
#endif
        x = ~x;
    }
}
