action set_attributes(bit<8> a,
                      bit<8> b,
                      bit<8> c,
                      @note("the address that the tunnel of this interface starts from") ipv4_address_t source,
                      @note("a text that is too long for its line, at whichever place the line may be broken")
                      bit<8> d,
                      bit<8> e,
                      bit<8> f,
                      bit<8> g) {}

action set_few_attributes(bit<8> a,
                          @note("a text that is too long for its line here, but not if the short list hangs")
                          bit<8> b) {}
