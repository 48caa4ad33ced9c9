#define N 4
@rule("one   N
   two") const bit A = N;
@rule("three
")
const bit B = N;
