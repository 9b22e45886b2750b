package io.signfleet.drivers.fc4;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.fc4.AddressCommands;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Doorman;
import org.junit.jupiter.api.Test;

class Fc4DoormanTest {
    @Test
    void aGarbledLengthDoesNotHideTheAnswerToTheNextGreeting() {
        Frame question = Frame.to(Frame.ANY_CARD, 0, new AddressCommands.ReadUid());
        Bytes answer = Fc4Framing.INSTANCE.encode(
                question.reply(Frame.FACTORY_ADDRESS, new AddressCommands.Uid("4A000000000000D2")));
        Bytes heard = Bytes.fromHex("AA A5 10 0C 00 00 " + answer);

        assertThat(new Fc4Doorman().identify(heard).map(Doorman.Caller::id)).contains("4A000000000000D2");
    }
}
