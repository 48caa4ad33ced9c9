const entries = {
    (128w0xfd000000000000000000000000000001 &&& 128w0xffffffffffffffffffffffffffffffff,
     128w0 &&& 128w0,
     0 .. 9): near();
    (128w0xfd000000000000000000000000000002 &&& 128w0xffffffffffffffffffffffffffffffff,
     128w0 &&& 128w0,
     0 .. 9): far();
}
