const bit   A=0;
// p4fmt: off
const bit   B=0;
