// A small learning switch, badly formatted on purpose.
#include <core.p4>
#include <v1model.p4>

typedef bit<48> mac_t;
typedef bit<9> port_t;

const bit<16> TYPE_VLAN=0x8100;
const port_t FLOOD=511;

header ethernet_t{
  mac_t dst;
  mac_t src;
  bit<16> kind; // or the length
}

header vlan_t {
  bit<3> priority;
  bit drop_eligible;
  bit<12> id;
  bit<16> kind;
}

struct headers_t { ethernet_t ethernet; vlan_t vlan; }
struct meta_t { bool known; }
struct learn_t { mac_t address; port_t port; }

parser Parse(packet_in packet, out headers_t hdr, inout meta_t meta, inout standard_metadata_t std)
{
  state start {
    packet.extract( hdr.ethernet );
    transition select (hdr.ethernet.kind) {
      TYPE_VLAN : vlan;
      0x9000&&&0xf000 : reject; // test frames
      default : accept;
    }
  }
  state vlan {
    packet.extract( hdr.vlan );
    transition accept;
  }
}

control Ingress(inout headers_t hdr, inout meta_t meta, inout standard_metadata_t std)
{
  action drop(){ mark_to_drop(std); }
  action forward(port_t port){ std.egress_spec=port; }
  action seen(){ meta.known=true; }

  table sources {
    key={ hdr.ethernet.src : exact; }
    actions={ seen; NoAction; }
    size=4096;
  }

  table destinations {
    key={
      hdr.ethernet.dst : exact;
#ifdef PER_VLAN
      hdr.vlan.id : exact;
#endif
    }
    actions={ forward; drop; }
    default_action=forward(FLOOD);
    size=4096;
  }

  apply {
    sources.apply();
    if(!meta.known&&hdr.ethernet.src[40:40]==0){
      digest<learn_t>(1,{hdr.ethernet.src,std.ingress_port});
    }
    destinations.apply();
  }
}

control Egress(inout headers_t hdr, inout meta_t meta, inout standard_metadata_t std)
{
  apply {
    /* Never send a frame back
     * to where it came from. */
    if(std.egress_port==std.ingress_port) mark_to_drop(std);
  }
}

control NoChecksum(inout headers_t hdr, inout meta_t meta)
{
  apply { }
}

control Deparse(packet_out packet, in headers_t hdr)
{
  apply {
    packet.emit( hdr.ethernet );
    packet.emit( hdr.vlan );
  }
}

V1Switch(Parse(),NoChecksum(),Ingress(),Egress(),NoChecksum(),
  Deparse()) main;
