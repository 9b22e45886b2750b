package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.AddressCommands.Uid;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Doorman;
import java.time.Duration;
import java.util.Optional;

/** What a card sends by itself is not known, so each caller is asked for its UID. */
final class Fc4Doorman implements Doorman {
    private static final Frame QUESTION = Frame.to(Frame.ANY_CARD, 0, new ReadUid());

    @Override
    public Bytes greeting() {
        return Fc4Framing.INSTANCE.encode(QUESTION);
    }

    @Override
    public Optional<Caller> identify(Bytes heard) {
        return Overheard.of(QUESTION, heard).answers().stream()
                .map(Answer::reply)
                .filter(Uid.class::isInstance)
                .map(uid -> new Caller(((Uid) uid).uid(), Duration.ZERO))
                .findFirst();
    }
}
