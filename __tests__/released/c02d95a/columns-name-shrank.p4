table segments {
    key = {
        ctx.bridged.base.arrival_port          : exact;
        pkt.tag.isValid()                      : exact;
        pkt.tag.segment                        : ternary;
    }
}
