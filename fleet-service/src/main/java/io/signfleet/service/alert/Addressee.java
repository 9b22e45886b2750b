package io.signfleet.service.alert;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A channel with its secrets, for sending. It never leaves the service. */
record Addressee(
        long id,
        String name,
        ChannelType type,
        @Nullable String url,
        @Nullable String secret,
        List<String> recipients) {
    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return "channel " + id;
    }
}
