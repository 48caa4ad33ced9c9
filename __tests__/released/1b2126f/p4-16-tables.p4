control C() {
    table t {
        key = {
            h.a: exact @name("a");
            h.b & 0xf: ternary;
        }
        actions = {
            @tableonly set(1);
            .NoAction;
        }
        const entries = {
            (1, 2 &&& 3): set(1) @priority(1);
            _: NoAction;
        }
        size = 1 << 10;
        const default_action = NoAction();
    }
    table u {
        key = {}
        actions = {
            a;
        }
        entries = {
            const priority = 3: 1: a();
            priority = (N + 1): (2): a();
        }
        largest_priority_wins = false;
    }
    apply {
        switch (t.apply().action_run) {
            set:
            a: {
                exit;
            }
            default: {}
        }
    }
}
