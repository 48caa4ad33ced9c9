counter c {
    type: packets;
    direct: t;
    saturating;
}
meter m {
    type: bytes;
    result: meta.colour;
    instance_count: 4;
}
register r {
    width: 32;
    instance_count: 1 << 4;
}
action a(x, y) {
    modify_field(h.a, x, 8 ' 0xFF);
    count(c, y);
}
action_profile p {
    actions {
        a;
    }
    size: 8;
    dynamic_action_selection: s;
}
action_selector s {
    selection_key: k;
}
@pragma stage   1
table t {
    reads {
        h.a mask 0xf: ternary;
        h: valid;
    }
    action_profile: p;
    default_action: a(1, 2);
}
control ingress {
    apply(t) {
        hit {
            other();
        }
        miss {}
    }
    if (valid(h) and not (h.a == 1) or h.b >> 1 > 2) {
        apply(u) {
            a, b {
                apply(v);
            }
            default {}
        }
    } else if (x) {} else {
        apply(w);
    }
}
