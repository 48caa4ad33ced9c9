action pick() {
    meta.port = flood ? FLOOD_PORT : meta.learned;
}
