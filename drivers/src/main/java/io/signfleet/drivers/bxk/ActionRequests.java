package io.signfleet.drivers.bxk;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Ipv4;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.OutputCommands;
import io.signfleet.protocol.bxk.OutputCommands.Relay;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SpeechPart;
import io.signfleet.protocol.bxk.SpeechText;
import io.signfleet.protocol.bxk.Utterance;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Makes the request for an action, or throws a {@link ContentException} that names the setting at fault. */
final class ActionRequests {
    private static final int RELAYS = 16;
    private static final int USUAL_VOLUME_PERCENT = 50;
    private static final int USUAL_SPEED = 5;
    private static final int HEARTBEAT_SECONDS = 20;
    private static final int MAX_NAME_CHARACTERS = 100;

    /** What the maker's software sends. No card can be asked for its own. */
    private static final String SERVER_PASSWORD = "00000000";

    private ActionRequests() {}

    static OutputCommands.Speak speak(Action.Speech speech) {
        int volume = (speech.volumePercent().orElse(USUAL_VOLUME_PERCENT) + 9) / 10;
        var utterance =
                new Utterance(SpeechText.Encoding.GBK, 0, Duration.ZERO, List.of(new SpeechPart.Words(speech.text())));
        var speak = new OutputCommands.Speak(false, 0, volume, USUAL_SPEED, utterance);
        try {
            Session.bodyBytes(speak);
        } catch (WireException e) {
            throw new ContentException("text", "has characters outside GBK, which the card cannot say");
        }
        return speak;
    }

    /** The request lists the relays from the first, so those before this one are left unspecified. */
    static OutputCommands.SetRelays relay(Action.Output output) {
        if (output.number() > RELAYS) {
            throw new ContentException("number", "must be from 1 to " + RELAYS);
        }
        List<Relay> relays = new ArrayList<>(Collections.nCopies(output.number() - 1, Relay.UNSPECIFIED));
        relays.add(output.on() ? Relay.CLOSED : Relay.OPEN);
        return new OutputCommands.SetRelays(relays);
    }

    static NetworkCommands.SetNetwork network(Action.Network network, String netId) {
        return new NetworkCommands.SetNetwork(
                NetworkCommands.IpMode.STATIC,
                network.address(),
                network.mask(),
                network.gateway(),
                network.port(),
                network.dialIn().isPresent(),
                network.dialIn()
                        .map(server ->
                                Ipv4.parse("dialIn.address", server.address()).toString())
                        .orElse("0.0.0.0"),
                network.dialIn().map(Action.Network.Server::port).orElse(0),
                SERVER_PASSWORD,
                HEARTBEAT_SECONDS,
                netId);
    }

    /** RAM takes no pictures, so a letter outside the fonts loses its accents, or else becomes a question mark. */
    static Area nameplate(Action.Identify identify, CardType type, Panel panel, int id) {
        if (panel.height() < BitmapFont.HEIGHT || panel.width() < Area.Span.UNIT) {
            throw new ContentException("name", "cannot be shown on a panel that is smaller than the card's letters");
        }
        String typed = identify.name()
                .strip()
                .codePoints()
                .limit(MAX_NAME_CHARACTERS)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String name =
                CardFonts.nearest(typed, character -> AreaText.isLatin(character) || AreaText.isChinese(character));
        Box box = Areas.onGrid(panel.box(), type);
        TextBlock block = TextBlock.of(TextZone.of(name, Color.YELLOW), box, panel.colors());
        return Areas.dynamic(block, type, id, OptionalInt.of(identify.seconds() + 1), Libraries.WORDS);
    }

    static Request<?> command(Action.Command command, CardType type) {
        if (!(command.request() instanceof Request<?> request)) {
            throw new ContentException("name", "is not a command of a " + type.model());
        }
        int bytes;
        try {
            bytes = Session.bodyBytes(request);
        } catch (WireException e) {
            String problem = String.valueOf(e.getMessage());
            throw e.field().isEmpty()
                    ? new ContentException("fields", problem)
                    : new ContentException("fields." + e.field(), problem.replace(e.field() + ": ", ""));
        }
        if (bytes > type.bufferBytes()) {
            throw new ContentException(
                    "fields", "take %d bytes, and a %s takes %d".formatted(bytes, type.model(), type.bufferBytes()));
        }
        return request;
    }
}
