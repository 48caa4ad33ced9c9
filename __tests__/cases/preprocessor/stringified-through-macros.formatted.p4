#define TEXT(x) #x
#define NAMED(n,v) @name(TEXT(n)) const bit<8> K=v;
NAMED(a-b  +c, 1 + 2)
@name(TEXT(a - b)) action a() {}
