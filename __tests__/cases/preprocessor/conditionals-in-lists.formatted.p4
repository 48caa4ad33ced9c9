control C(inout h_t h
  #ifdef A
          , in a_t a
  #endif
          , in b_t b) {
    apply {
        f(1,
#if defined(A)&&B>1
          2,
#elif B
          3,
#endif
          4);
        if (a
#ifdef A
         && b
#endif
        ) {}
    }
}
