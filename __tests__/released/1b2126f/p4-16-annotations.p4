@hidden
@name("a") @id(1) action a() {}
@pairs[a = 1, b = { 2, 3 },] @if @raw(x + = 1, $ ] {) const bit B = 0;
@pragma  stage   2
table t {
    actions = {
        a;
    }
}
@very_long_annotation_name("with a long string inside of it")
@another_one("that does not fit either") const bit C = 0;
