const bit  A=0
const bit  B=1;
header h_t{bit<8>  a
}
