#define N 4
void f(){for(bit<4> i in 0..N){x=0xE+N;x=0xE + N;x=8w0xFE-N;x=0xD+N;}}
