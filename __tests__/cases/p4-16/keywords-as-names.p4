struct s_t{bit key;bit actions;bit entries;bit state;bit type;bit apply;bit priority;bit list;}
void f(in bit type,inout s_t state){state.key=type;state.apply=state.list;bit priority=0;key(entries);}
