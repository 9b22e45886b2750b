package io.signfleet.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.protocol.wire.Bytes;
import io.vertx.core.Vertx;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DialInTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** Asks "who?", and knows a caller by a line "I am ...". */
    static final class Asker implements Doorman {
        @Override
        public Bytes greeting() {
            return new Lines().encode("who?");
        }

        @Override
        public Optional<Caller> identify(Bytes heard) {
            Matcher name = Pattern.compile("I am (\\w+)\n").matcher(new String(heard.toArray(), UTF_8));
            return name.find() ? Optional.of(new Caller(name.group(1), Duration.ZERO)) : Optional.empty();
        }
    }

    private final Vertx vertx = Vertx.vertx();
    private final Links links = new Links(vertx.getOrCreateContext(), LinkSettings.DEFAULT.withReplyTimeout(PATIENCE));
    private final int port =
            links.listen("127.0.0.1", 0, List.of(new Asker())).await().atMost(PATIENCE);
    private final Link link = links.open(LinkAddress.parse("dial-in:gate"));
    private final AtomicInteger calls = new AtomicInteger();
    private final List<Phone> phones = new ArrayList<>();

    private final class Phone {
        final Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        final BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));

        Phone() throws IOException {
            socket.setSoTimeout(20_000);
            phones.add(this);
        }

        void say(String text) throws IOException {
            socket.getOutputStream().write(text.getBytes(UTF_8));
        }

        /** The next line that is not the greeting; null once the connection is closed. */
        String next() throws IOException {
            String line = in.readLine();
            return "who?".equals(line) ? next() : line;
        }
    }

    @BeforeEach
    void countCalls() {
        link.onCall(calls::incrementAndGet);
    }

    @AfterEach
    void stop() throws IOException {
        for (Phone phone : phones) {
            phone.socket.close();
        }
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aCardThatHasNotCalledIsUnreachable() {
        assertThatThrownBy(() ->
                        link.send(Lines.ask("hello"), Priority.POLL).await().atMost(PATIENCE))
                .hasMessage("it has not dialled in");
    }

    @Test
    void aHundredReconnectsLeaveOneSocketAndClosingAnOldOneChangesNothing() throws IOException {
        for (int i = 0; i < 100; i++) {
            dial();
        }
        List<Phone> old = phones.subList(0, 99);
        for (Phone phone : old) {
            assertThat(phone.next()).isNull();
            phone.socket.close();
        }

        assertAnswers(link, phones.get(99));
    }

    @Test
    void aRequestInFlightMovesToTheNewConnection() throws IOException {
        Phone first = dial();
        var result = link.send(Lines.ask("hello"), Priority.OPERATOR).subscribeAsCompletionStage();
        assertThat(first.next()).isEqualTo("hello");

        Phone second = dial();
        assertThat(second.next()).isEqualTo("hello");
        second.say("hi\n");

        assertThat(result).succeedsWithin(PATIENCE).isEqualTo("hi");
    }

    @Test
    void aCardMayCallBeforeItHasALinkAndSayItsNameInPieces() throws IOException {
        var early = new Phone();
        early.say("noise I am ea");
        dial();
        early.say("rly\n");
        dial();

        assertAnswers(links.open(LinkAddress.parse("dial-in:early")), early);
    }

    @Test
    void aStrangerThatOnlyBabblesIsHungUpOn() throws IOException {
        var babbler = new Phone();

        babbler.say("x".repeat(DialInLimits.DEFAULT.bytes() + 1));

        assertThat(babbler.next()).isNull();
    }

    private Phone dial() throws IOException {
        int before = calls.get();
        var phone = new Phone();
        assertThat(phone.in.readLine()).isEqualTo("who?");
        phone.say("I am gate\n");
        await().pollInterval(Duration.ofMillis(2)).until(() -> calls.get() > before);
        return phone;
    }

    private static void assertAnswers(Link link, Phone phone) throws IOException {
        var result = link.send(Lines.ask("hello"), Priority.OPERATOR).subscribeAsCompletionStage();
        assertThat(phone.next()).isEqualTo("hello");
        phone.say("hi\n");
        assertThat(result).succeedsWithin(PATIENCE).isEqualTo("hi");
    }
}
