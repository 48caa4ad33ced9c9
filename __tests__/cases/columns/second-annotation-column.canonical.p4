table t {
    key = {
        hdr.a.id: exact @name("id") @id(1);
        hdr.a.first_name: ternary @name("first_name") @id(2);
    }
}
