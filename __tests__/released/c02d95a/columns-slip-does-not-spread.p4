action stamp() {
    pkt.note.generation = 1;
    pkt.note.hop        = 2;
    pkt.note.lane       = 3;
    pkt.note.id         = 4;
}
