bit<8> a;
mac_t  bb;
bit<128> c;
