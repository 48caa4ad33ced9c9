control Three(inout headers_t h,
              inout meta_t m,
              inout std_t s) {
    apply {
        update_checksum(h.ipv4.isValid(), {
            h.ipv4.version,
            h.ipv4.ihl,
            h.ipv4.diffserv,
            h.ipv4.length,
            h.ipv4.id,
            h.ipv4.ttl
        });
        send(the_first_long_argument_of_it,
             the_second_long_argument_of_it,
             the_third_long_argument_of_it);
        the_result_of_a_long_computation = some_object.with_a_long_method_name(
            its_first_argument,
            its_second_argument
        );
        kept(
            hanging,
            by_the_author
        );
    }
}
const list<bit<16>> PRIMES = {
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
    101, 103, 107
};
