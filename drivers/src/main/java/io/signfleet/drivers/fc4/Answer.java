package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.Reply;

/** A reply, and the GID that it came from. */
record Answer(int gid, Reply reply) {}
