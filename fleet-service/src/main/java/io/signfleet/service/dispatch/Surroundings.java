package io.signfleet.service.dispatch;

import io.signfleet.service.value.ValueBoard;
import io.signfleet.transport.Links;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * What all agents share.
 *
 * @param identities finds the screen that has a card, on whichever node
 * @param report asking for it means that there is something to put in it
 */
record Surroundings(
        Vertx vertx,
        Links links,
        Clock clock,
        PollTimes pollTimes,
        ValueBoard values,
        int flashBudget,
        Identities identities,
        Supplier<Report> report,
        BiConsumer<Long, Integer> progress) {}
