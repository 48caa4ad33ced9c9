#ifndef METER_P4
#define METER_P4

    control Meter() {
    apply {}
       }
         const bit<8> GREEN = 0;

#endif
