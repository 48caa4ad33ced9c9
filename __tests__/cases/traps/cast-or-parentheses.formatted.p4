typedef int<8> d_t;
const d_t A = (d_t)-1;
const d_t B = (A) - 1;
