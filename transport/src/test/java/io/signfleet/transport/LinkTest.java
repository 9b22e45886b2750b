package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.signfleet.transport.LinkException.Kind;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LinkTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Vertx vertx = Vertx.vertx();
    private final Context loop = vertx.getOrCreateContext();
    private final FarEnd peer = new FarEnd(vertx);
    private final Links patient = new Links(loop, LinkSettings.DEFAULT.withReplyTimeout(Duration.ofMinutes(1)));
    private final Link link = patient.open(peer.address());

    @AfterEach
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void oneRequestIsInFlightAndTheMostUrgentGoesNext() throws Exception {
        var first = send(link, "first", Priority.POLL);
        FarEnd.Heard inFlight = peer.expect("first");
        var rest = List.of(
                send(link, "poll", Priority.POLL),
                send(link, "schedule 1", Priority.SCHEDULE),
                send(link, "schedule 2", Priority.SCHEDULE),
                send(link, "emergency", Priority.EMERGENCY),
                send(link, "operator", Priority.OPERATOR));
        letTheLoopCatchUp();

        inFlight.reply("re first");
        for (String next : List.of("emergency", "operator", "schedule 1", "schedule 2", "poll")) {
            peer.expect(next).reply("re " + next);
        }

        assertThat(first).succeedsWithin(PATIENCE).isEqualTo("re first");
        assertThat(rest.stream().map(CompletableFuture::join))
                .containsExactly("re poll", "re schedule 1", "re schedule 2", "re emergency", "re operator");
    }

    @Test
    void aRequestWaitsForAsLongAsTheLinksMayNotTalk() throws Exception {
        var mayTalk = new AtomicBoolean(true);
        var asked = new AtomicInteger();
        patient.talkOnlyWhile(() -> asked.incrementAndGet() > 0 && mayTalk.get());
        var first = send(link, "first", Priority.POLL);
        FarEnd.Heard inFlight = peer.expect("first");
        var queued = send(link, "queued", Priority.POLL);

        mayTalk.set(false);
        asked.set(0);
        inFlight.reply("re first");
        await().atMost(PATIENCE).until(() -> asked.get() > 2);

        assertThat(first).isCompletedWithValue("re first");
        assertThat(peer.unread).isEmpty();
        mayTalk.set(true);
        peer.expect("queued").reply("re queued");
        assertThat(queued).succeedsWithin(PATIENCE).isEqualTo("re queued");
    }

    @Test
    void aPollDoesNotSlipBetweenTheStepsOfMoreUrgentWork() throws Exception {
        var work = link.send(Lines.ask("step 1"), Priority.OPERATOR)
                .chain(() -> link.send(Lines.ask("step 2"), Priority.OPERATOR))
                .subscribeAsCompletionStage();
        FarEnd.Heard step = peer.expect("step 1");
        var poll = send(link, "poll", Priority.POLL);
        letTheLoopCatchUp();

        step.reply("ok");
        peer.expect("step 2").reply("done");

        assertThat(work).succeedsWithin(PATIENCE).isEqualTo("done");
        assertThat(poll).isNotDone();
    }

    @Test
    void aLateReplyNeverConfirmsTheNextRequest() throws Exception {
        Link hasty = new Links(loop, LinkSettings.DEFAULT).open(peer.address());
        var slow = send(hasty, "slow", Priority.POLL);
        var next = send(hasty, "next", Priority.POLL);
        FarEnd.Heard unanswered = peer.expect("slow");
        FarEnd.Heard following = peer.expect("next");

        unanswered.reply("re slow");
        following.reply("re next");

        assertThat(failureOf(slow).kind()).isEqualTo(Kind.TIMEOUT);
        assertThat(next).succeedsWithin(PATIENCE).isEqualTo("re next");
    }

    @Test
    void onABusALateReplyFindsItsCardRestingWhileNeighboursGoOn() throws Exception {
        var links = new Links(loop, LinkSettings.DEFAULT);
        Link slowCard = links.open(peer.address());
        Link neighbour = links.open(peer.address());
        var slow = send(slowCard, "slow", Priority.POLL);
        FarEnd.Heard unanswered = peer.expect("slow");
        var next = send(slowCard, "next", Priority.EMERGENCY);
        var other = neighbour
                .send(
                        new Exchange<>(
                                new Lines(), "other", line -> Optional.of(line).filter("re other"::equals)),
                        Priority.POLL)
                .subscribeAsCompletionStage();

        FarEnd.Heard following = peer.expect("other");
        unanswered.reply("re slow");
        following.reply("re other");
        peer.expect("next").reply("re next");

        assertThat(following.socket()).as("the bus keeps its connection").isSameAs(unanswered.socket());
        assertThat(failureOf(slow).kind()).isEqualTo(Kind.TIMEOUT);
        assertThat(other).succeedsWithin(PATIENCE);
        assertThat(next).succeedsWithin(PATIENCE).isEqualTo("re next");
    }

    @Test
    void aCardThatMustRestHoldsUpOnlyItself() throws Exception {
        Link neighbour = patient.open(peer.address());
        var tiring = link.send(Lines.ask("tiring").withRest(Duration.ofHours(1)), Priority.OPERATOR)
                .subscribeAsCompletionStage();
        FarEnd.Heard heard = peer.expect("tiring");
        var next = send(link, "next", Priority.EMERGENCY);
        heard.reply("ok");
        assertThat(tiring).succeedsWithin(PATIENCE);

        var other = send(neighbour, "other", Priority.POLL);
        peer.expect("other").reply("re other");

        assertThat(other).succeedsWithin(PATIENCE);
        assertThat(next).isNotDone();
    }

    @Test
    void theLastFramesAreKeptWithinBounds() throws Exception {
        for (int i = 0; i < 15; i++) {
            var result = send(link, "ask " + i, Priority.OPERATOR);
            peer.expect("ask " + i).reply(i < 14 ? "ok" : "x".repeat(9999));
            assertThat(result).succeedsWithin(PATIENCE);
        }

        List<Traffic> traffic = link.recentTraffic();
        assertThat(traffic).hasSize(20);
        assertThat(traffic.get(0).bytes()).isEqualTo(new Lines().encode("ask 5"));
        assertThat(traffic.get(19))
                .returns(false, Traffic::sent)
                .returns(10_000, Traffic::length)
                .returns(8192, last -> last.bytes().length());
    }

    @Test
    void aCancelledRequestStillTakesItsOwnReply() throws Exception {
        Cancellable sent =
                link.send(Lines.ask("sent"), Priority.OPERATOR).subscribe().with(ignored -> {});
        Cancellable waiting = link.send(Lines.ask("never sent"), Priority.OPERATOR)
                .subscribe()
                .with(ignored -> {});
        var next = send(link, "next", Priority.OPERATOR);
        FarEnd.Heard heard = peer.expect("sent");

        sent.cancel();
        waiting.cancel();
        heard.reply("re sent");
        peer.expect("next").reply("re next");

        assertThat(next).succeedsWithin(PATIENCE).isEqualTo("re next");
    }

    @Test
    void otherFramesAndDoubledRepliesAreIgnored() throws Exception {
        var first = send(link, "first", Priority.OPERATOR);
        var second = send(link, "second", Priority.OPERATOR);

        peer.expect("first").reply("# a neighbour\nre first\nre first");
        peer.expect("second").reply("re second");

        assertThat(first).succeedsWithin(PATIENCE).isEqualTo("re first");
        assertThat(second).succeedsWithin(PATIENCE).isEqualTo("re second");
    }

    @Test
    void reconnectsAndRetriesAfterADisconnectOrAGarbledReply() throws Exception {
        var result = send(link, "hello", Priority.OPERATOR);

        peer.expect("hello").socket().close();
        peer.expect("hello").reply("!garbled");
        peer.expect("hello").reply("at last");

        assertThat(result).succeedsWithin(PATIENCE).isEqualTo("at last");
        await().until(() -> peer.openSockets.get() == 1);
    }

    @Test
    void whatMustNotHappenTwiceIsSentOnce() throws Exception {
        var result = link.send(Lines.ask("speak").withRepeatable(false), Priority.OPERATOR)
                .subscribeAsCompletionStage();

        peer.expect("speak").socket().close();

        assertThat(failureOf(result).tries()).isEqualTo(1);
    }

    @Test
    void overhearingGivesAllThatIsSaid() throws Exception {
        Link brief = new Links(loop, LinkSettings.DEFAULT).open(peer.address());
        var heard =
                brief.overhear(new Lines().encode("anyone?"), Priority.OPERATOR).subscribeAsCompletionStage();

        peer.expect("anyone?").reply("me\n!garbled");

        assertThat(heard).succeedsWithin(PATIENCE).isEqualTo(new Lines().encode("me\n!garbled"));
    }

    @Test
    void givesUpAfterThreeTries() {
        Link hasty = new Links(loop, LinkSettings.DEFAULT.withReplyTimeout(Duration.ofMillis(50))).open(peer.address());

        LinkException failure = failureOf(send(hasty, "anyone?", Priority.OPERATOR));

        assertThat(failure.kind()).isEqualTo(Kind.TIMEOUT);
        assertThat(failure.tries()).isEqualTo(3);
        await().until(() -> peer.unread.size() == 3 && peer.openSockets.get() == 0);
    }

    @Test
    void saysWhyItCannotConnect() {
        peer.stop();

        LinkException failure = failureOf(send(link, "anyone?", Priority.OPERATOR));

        assertThat(failure.kind()).isEqualTo(Kind.UNREACHABLE);
        assertThat(failure).hasMessageContaining("connection refused");
    }

    @Test
    void aStuckLinkHoldsUpNoOther() throws Exception {
        var other = new FarEnd(vertx);
        var stuck = send(link, "stuck", Priority.EMERGENCY);
        peer.expect("stuck");

        var result = send(patient.open(other.address()), "hello", Priority.POLL);
        other.expect("hello").reply("hi");

        assertThat(result).succeedsWithin(PATIENCE).isEqualTo("hi");
        assertThat(stuck).isNotDone();
    }

    @Test
    void usersOfOneAddressShareAConnectionUntilTheLastLetsGo() throws Exception {
        Link second = patient.open(peer.address());
        var first = send(link, "first", Priority.OPERATOR);
        FarEnd.Heard heard = peer.expect("first");
        heard.reply("ok");
        assertThat(first).succeedsWithin(PATIENCE);

        link.close();
        link.close();
        var unanswered = send(second, "second", Priority.OPERATOR);
        assertThat(peer.expect("second").socket()).isSameAs(heard.socket());
        second.close();

        assertThat(failureOf(unanswered).kind()).isEqualTo(Kind.CLOSED);
        await().until(() -> peer.openSockets.get() == 0);
    }

    @Test
    void theQueueIsBounded() {
        var accepted = IntStream.range(0, Line.MAX_WAITING)
                .mapToObj(i -> send(link, "more", Priority.POLL))
                .toList();
        await().until(() -> peer.unread.size() == 1);
        var last = send(link, "last", Priority.POLL);

        assertThat(failureOf(send(link, "too many", Priority.POLL)).kind()).isEqualTo(Kind.OVERLOADED);
        assertThat(accepted).noneMatch(CompletableFuture::isDone);
        assertThat(last).isNotDone();
    }

    private static CompletableFuture<String> send(Link link, String request, Priority priority) {
        return link.send(Lines.ask(request), priority).subscribeAsCompletionStage();
    }

    private static LinkException failureOf(CompletableFuture<?> result) {
        return (LinkException) result.handle((value, failure) -> failure)
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    private void letTheLoopCatchUp() {
        var done = new CompletableFuture<Void>();
        loop.runOnContext(done::complete);
        done.join();
    }
}
