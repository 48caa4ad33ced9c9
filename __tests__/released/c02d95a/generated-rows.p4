const bit<8>               port = f(a,
                                    b); // c
const a_rather_long_type_t a_rather_long_name = a + b;
const bit<128>             port = f(a_long_argument, another_one);
const a_rather_long_type_t port = 0x800; // c
const t_t                  a = _;        /* a longer comment */

action parts() {
    f();
}
action a() {
    @id(2) port                = 1; /* a longer comment */
    @id(2) a                   = f(a_long_argument, another_one);
    a_rather_long_name = _;
    a_rather_long_name  = _; // c
    a_rather_long_name  = _; /* a longer comment */
}
action parts() {
    f();
}
struct s {
    a_rather_long_type_t port;
    bit<128>             a_rather_long_name; /* a longer comment */
    bit<8>               a;                  /* a longer comment */
    bit<128>             a;
    bit<128>             port;
    bit<128>             port; /* a longer comment */
    a_rather_long_type_t port;
}
action parts() {
    f();
}
x = f(a,
    {
        a_rather_long_name,
        a,
        a_rather_long_name,
        port });
action parts() {
    f();
}
action a(
        bit port // c
        , bit port) {
    f();
}
action parts() {
    f();
}

const bit<128>   port = f(a,
                          b); // c

const bit<128>   port = f(a_long_argument, another_one);
const t_t        a = 0x800;                  /* a longer comment */
const bit<128>   a_rather_long_name = a + b; // c

action parts() {
    f();
}
state s {
    transition select(a) {
        22      &&& 3  :  n; // c
        @id(2)
        1       &&& 3  :  n; /* a longer comment */
        _       &&& 3  :  n; // c
        0x800   &&& 3  :  n; /* a longer comment */
    }
}
action parts() {
    f();
}

typedef a_rather_long_type_t   port;
typedef bit<128>               a_rather_long_name;  /* a longer comment */
typedef a_rather_long_type_t   a_rather_long_name;  // c
typedef t_t                    a_rather_long_name;
typedef t_t                    a; // c
typedef t_t                    a_rather_long_name;

action parts() {
    f();
}
const t T = {
    { 22, 1 },
    { 22, _ },
    { 22, 1 },
    {} };
action parts() {
    f();
}
action a() {
    f(0x800, a_rather_long_name); // c
    send(22, a);
    send(0x800, a_rather_long_name);
    f(_, port);                       // c
    @id(2) f(22, a_rather_long_name); /* a longer comment */
    send(_, a);
}
action parts() {
    f();
}
struct s {
    @id(2) bit<8> a;
    @id(2)
    bit<8> port; // c
}
action parts() {
    f();
}
enum bit<8> e {
    @id(2) a_rather_long_name = _,
    port                  = 1,
    port                  = _,
    port                  = _,        /* a longer comment */
    @id(2) a = _,
    port                  = 0x800,    /* a longer comment */
}
action parts() {
    f();
}
extern E {
    bit<8> a();
    a_rather_long_type_t port(); // c
    a_rather_long_type_t a();    /* a longer comment */
    // c
    t_t a();
    a_rather_long_type_t a_rather_long_name(); /* a longer comment */
}
action parts() {
    f();
}
action a() {
    if (a) { a = 1; }
    if (port) { f(); }   /* a longer comment */
    if (a) { f(); }      /* a longer comment */
    if (a) { f(); }      /* a longer comment */
    if (port) { f(); }   /* a longer comment */
    if (port) { f(); }   // c
    if (port) { a = 1; } /* a longer comment */
}
action parts() {
    f();
}
const t T = {
    { 0x800, 0x800 },
    // c
    { 0x800, 1 }, /* a longer comment */
    {} };
action parts() {
    f();
}
const t T = {
    { _, 1 }, /* a longer comment */
    { 1, 1 },
    { 0x800, 22 },
#undef U
    { 1, 0x800 },
    {} };
action parts() {
    f();
}
x = f(port, // c
      port, // c
      port);
action parts() {
    f();
}
action a() {
    a                  += 1; // c
    port               += _;
    port               = f(a_long_argument, another_one);
    a_rather_long_name += _; // c
    port               += f(a_long_argument, another_one);
    port               = 1;
}
action parts() {
    f();
}
table t {
    entries = {
        (1,      _)      : f();   /* a longer comment */
        // c
        (0x800,  0x800)  : f();   /* a longer comment */
        (_,      _)      : f();   /* a longer comment */
        (1,      _)      : f();
    }
}
action parts() {
    f();
}
x = f({ port,
        port });
action parts() {
    f();
}
enum bit<8> e {
    port               = 0x800,
    a_rather_long_name = 22,
    port               = 22,
}
action parts() {
    f();
}
action a() {
    port += _; // c
    a = a + b;
    a = a + b; /* a longer comment */
}
action parts() {
    f();
}
action a() {
    // c
    f(22, port); // c
    @id(2)
    f(_, a_rather_long_name);
    send(22, a); /* a longer comment */
}
action parts() {
    f();
}
enum bit<8> e {
    port                  = _,
    a                     = 0x800,
    port                  = 1,
    a                     = _, /* a longer comment */
    a_rather_long_name    = 22,
}
action parts() {
    f();
}
x = f({ a,
        port });
action parts() {
    f();
}
table t {
    key = {
        a    :    lpm; /* a longer comment */
        // c
        a    :    lpm;
        port :    ternary; // c
    }
}
action parts() {
    f();
}
action a() {
    a_rather_long_name = f(a_long_argument, another_one); // c
    a_rather_long_name = a + b;                           // c
    a = f(a_long_argument, another_one);
    @id(2) a_rather_long_name = 0x800;
}
action parts() {
    f();
}
enum bit<8> e {
    port  = 0x800,
    port  = 22,
    a     = _, /* a longer comment */
    a     = _, // c
    a     = 0x800,
    // c
    a     = 0x800,
}
action parts() {
    f();
}
state s {
    transition select(a) {
        22          : n;
        _ &&& 3     : n; /* a longer comment */
        22          : n;
    }
}
action parts() {
    f();
}
action a() {
    if (port) { f(); }
    if (a) { f(); }
}
action parts() {
    f();
}

const t_t port                                  = 0x800;                   /* a longer comment */
const a_rather_long_type_t port                 = 0x800;                   /* a longer comment */
const a_rather_long_type_t a_rather_long_name   = 0x800;                   /* a longer comment */
const t_t a                                     = 0x800;
@id(2)
const a_rather_long_type_t port = f(a_long_argument, another_one); // c
const bit<128> port = f(a_long_argument, another_one);             /* a longer comment */
const bit<8> a_rather_long_name = f(a,
                                    b); // c

action parts() {
    f();
}
action a() {
    a                     = f(a_long_argument, another_one);
    port                  = f(a_long_argument, another_one); // c
    a_rather_long_name    = f(a,
                              b); // c
    a                     += _;
    a                     = a + b; // c
    a_rather_long_name    = f(a,
                              b);
}
action parts() {
    f();
}
action a() {
    if (port) { a = 1; }
    if (a) { a = 1; }
    if (a) { f(); }          // c
    if (port) { a = 1; }
    if (a) { a = 1; }
    if (port) { a = 1; }     /* a longer comment */
}
action parts() {
    f();
}
x = f(
    a_rather_long_name, // c
    a_rather_long_name);
action parts() {
    f();
}
action a() {
    f(0x800, a); // c
    send(22, a); // c
    f(_, port);
    f(0x800, a_rather_long_name); /* a longer comment */
    send(_, a_rather_long_name);
}
action parts() {
    f();
}
x = f(a,
    {
        a,
        port,
        a });
action parts() {
    f();
}
action a() {
    f(1, a_rather_long_name);         // c
    send(1, a_rather_long_name);      // c
    // c
    send(22, a);
}
action parts() {
    f();
}
action a(
        bit a_rather_long_name, // c
        bit a) {
    f();
}
action parts() {
    f();
}
state s {
    transition select(a) {
        _       &&& 3    : n; /* a longer comment */
        0x800   &&& 3    : n;
        0x800            : n;
        0x800   &&& 3    : n; /* a longer comment */
        1                : n; // c
    }
}
action parts() {
    f();
}
control C(
        bit<128> port,
        inout bit<128>   a_rather_long_name,  /* a longer comment */
        inout t_t        port,                // c
        in bit<8> a,
        bit z) {}
action parts() {
    f();
}
x = f({ port,
        a_rather_long_name,
        a_rather_long_name });
action parts() {
    f();
}

typedef bit<8>       port;
typedef t_t          port;                  /* a longer comment */
// c
typedef t_t          a_rather_long_name;
typedef t_t          a;                     // c
typedef bit<128>     a;                     /* a longer comment */
typedef t_t          a;
typedef bit<128>     a_rather_long_name;    // c

action parts() {
    f();
}
action a() {
    if (port) { a = 1; }
    if (a) { a = 1; }
    if (port) { a = 1; } // c
    if (a) { f(); }
}
action parts() {
    f();
}
x = f(
    a,    // c
    port, // c
    a
);
action parts() {
    f();
}
struct s {
    bit<128>             a;
    a_rather_long_type_t port;                  // c
    // c
    bit<128>             a_rather_long_name;    /* a longer comment */
}
action parts() {
    f();
}
x = f(a,
    {
        a,
        a,
        a });
action parts() {
    f();
}
enum bit<8> e {
    a_rather_long_name    = 1,       // c
    a                     = 1,       // c

    a                     = 0x800, /* a longer comment */
    port                  = 0x800,
    port                  = 22,
}
action parts() {
    f();
}
enum bit<8> e {
    a_rather_long_name = 0x800, // c
    a_rather_long_name = 22,    /* a longer comment */
    a_rather_long_name = 1,     // c
    a = _,
    @id(2) a_rather_long_name = 1, /* a longer comment */
    a_rather_long_name = _,
}
action parts() {
    f();
}

const a_rather_long_type_t  port                 = f(a,
                                                     b); /* a longer comment */
const a_rather_long_type_t  a_rather_long_name   = 0x800;
const bit<8>                a_rather_long_name   = f(a,
                                                     b);

action parts() {
    f();
}
table t {
    entries = {
        (1, 1):         f(); /* a longer comment */
        (_, 1):         f();
        (1, 1):         f();
        (0x800, _):     f(); // c
    }
}
action parts() {
    f();
}
control C(
    inout t_t a_rather_long_name, /* a longer comment */
    bit<128> a_rather_long_name,  /* a longer comment */
    t_t                  a,
    a_rather_long_type_t port,
    bit z) {}
action parts() {
    f();
}
table t {
    entries = {
        (_,   0x800)   : f(); // c
        (_,   0x800)   : f();
        @id(2) (_, 0x800): f();
        (_,   0x800)   : f();
        (1,   0x800)   : f();
        (_,   _)       : f();
        (_,   0x800)   : f(); /* a longer comment */
    }
}
action parts() {
    f();
}
action a(
        bit a_rather_long_name   // c
        , bit a                  // c
        , bit a_rather_long_name // c
        , bit a_rather_long_name) {

    f();
}
action parts() {
    f();
}
x = f({ port // c
        , a_rather_long_name });
action parts() {
    f();
}
enum bit<8> e {
    a = 1, // c
    @id(2) a_rather_long_name = 1,
    port = 0x800,
}
action parts() {
    f();
}
state s {
    transition select(a) {
        22       &&& 3 :   n; // c
        _        &&& 3 :   n; // c
        0x800    &&& 3 :   n; /* a longer comment */
#undef U
        22             :   n;
        22             :   n;
        22             :   n;
    }
}
action parts() {
    f();
}
table t {
    entries = {
        ( 0x800, 0x800)    :    f();    /* a longer comment */
        (    22, 0x800)    :    f();
        ( 0x800, 22)       :    f();
        (    22, 0x800)    :    f();    /* a longer comment */
    }
}
action parts() {
    f();
}
x = f(a,
    {
        a_rather_long_name,
        a_rather_long_name,
        a,
        a });
action parts() {
    f();
}
control C(
        bit<128> port,
        inout bit<8>               a, // c
        in    t_t                  port,
        inout bit<8>               a, // c
        a_rather_long_type_t a_rather_long_name,
        bit<8>               a,           // c
        @id(2) in a_rather_long_type_t a, // c
        bit z) {}
action parts() {
    f();
}
action a() {
    f(1, a_rather_long_name);
    send(1, port); /* a longer comment */
}
action parts() {
    f();
}
state s {
    transition select(a) {
        1: n; // c
        _: n; /* a longer comment */
        @id(2)
        0x800 &&& 3: n;
        _ &&& 3: n;
    }
}
action parts() {
    f();
}
extern E {
    t_t a(); /* a longer comment */
    t_t a();
    t_t port();
#undef U
    bit<128> a_rather_long_name();
    // c
    bit<8> port(); // c
    bit<8> a();    // c
    a_rather_long_type_t a_rather_long_name();
}
action parts() {
    f();
}
action a() {
    send(22, a);
    f(1, a_rather_long_name);
    send(22, a_rather_long_name); // c
    f(0x800, port);               /* a longer comment */
}
action parts() {
    f();
}
x = f(a_rather_long_name, // c
      a);
action parts() {
    f();
}

const bit<8>                  a_rather_long_name = a + b;
const bit<8>                  a = 1;
const a_rather_long_type_t    a_rather_long_name = 0x800;          // c
const bit<8>                  a = f(a_long_argument, another_one); /* a longer comment */
const bit<8>                  a = f(a_long_argument, another_one); /* a longer comment */
const bit<128>                a = 0x800;                           /* a longer comment */

action parts() {
    f();
}
action a() {
    if (a) { f(); }   /* a longer comment */
    if (a) { a = 1; } // c
    if (a) { f(); }   // c

    if (a) { f(); }
    if (a) { a = 1; } /* a longer comment */
}
action parts() {
    f();
}
table t {
    entries = {
        (22,        22)     :   f();
        (22,        0x800)  :   f();    // c
        (_,         0x800)  :   f();    /* a longer comment */

        (0x800,     1)      :   f();    /* a longer comment */
        (0x800,     1)      :   f();    // c
        (0x800,     1)      :   f();    // c
        (0x800,     _)      :   f();
    }
}
action parts() {
    f();
}
state s {
    transition select(a) {
        22    &&& 3: n;
        1  : n; // c
        _     &&& 3: n;
        _     &&& 3: n; // c
        _  : n;         // c
        1     &&& 3: n;
    }
}
action parts() {
    f();
}
x = f(a,
      a,
      a);
action parts() {
    f();
}
struct s {
    a_rather_long_type_t a;
    t_t                  a_rather_long_name; /* a longer comment */
    t_t                  port;
}
action parts() {
    f();
}
action a() {
    a_rather_long_name += a + b; // c
    port += f(a,
              b);
}
action parts() {
    f();
}
const t T = {
    { 22, 1 },
    { _, 1 },     // c
    { 1, 0x800 }, // c
    { _, 22 },
    {} };
action parts() {
    f();
}
x = f({ a_rather_long_name,
        a_rather_long_name,
        a_rather_long_name });
action parts() {
    f();
}
enum bit<8> e {
    a    = 0x800, /* a longer comment */
    port = 0x800, // c
}
action parts() {
    f();
}
x = f(port,
      port);
action parts() {
    f();
}
action a(
        bit a_rather_long_name // c
        , bit port) {
    f();
}
action parts() {
    f();
}
x = f(
    a, // c
    a, // c
    a_rather_long_name);
action parts() {
    f();
}
x = f(
        a // c
        , a_rather_long_name);
action parts() {
    f();
}
x = f(a,
      port);
action parts() {
    f();
}
action a() {
#undef U
    port                 = 0x800;
    a_rather_long_name   += _;
    a_rather_long_name   = 0x800;                            /* a longer comment */
    a_rather_long_name   += f(a_long_argument, another_one); /* a longer comment */
    port                 = 0x800;                            /* a longer comment */
    a                    = 1;
    a                    += a + b; // c
}
