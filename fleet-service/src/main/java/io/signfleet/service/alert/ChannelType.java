package io.signfleet.service.alert;

/** How a channel is told. */
enum ChannelType {
    WEBHOOK,
    EMAIL
}
