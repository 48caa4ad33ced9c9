extern Cell<T> {
    T load(in bit<8> slot);
    void store(in bit<8> slot, in T value);
}
