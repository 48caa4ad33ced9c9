DECLARE_ALL
COUNTER(in, bit<8>);
struct s_t {
    COMMON_FIELDS
    FIELD(a, 8)
    WIDE(2) b;
}
parser P() {
    state start {
        transition select(x) {
            CASES
            CASE(1, next);
            default: accept;
        }
    }
}
control C(COMMON_PARAMETERS) {
    HIDDEN action a() {
        LOG("a", x + 1)
        RETURN_IF(x > 1);
        APPLY(+, a b;)
    }
    table t {
        key = {
            KEYS
            KEY(a)
        }
        actions = {
            ACTION(a);
            ALL_ACTIONS
        }
        const entries = {
            ENTRY(1, a)
        }
        SIZE(4)
    }
    apply {
        WHEN(x) {
            a();
        }
    }
}
