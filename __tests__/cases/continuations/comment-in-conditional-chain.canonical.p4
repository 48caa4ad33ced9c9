action classify() {
    meta.class = dscp == 46 ? VOICE
        :
            // video is policed later
            dscp == 34 ? VIDEO
        : BULK;
}
