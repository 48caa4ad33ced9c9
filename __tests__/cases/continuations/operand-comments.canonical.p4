const bit<8> OVERHEAD =
    14   // link
    + 20 // network
    + 8; // transport
