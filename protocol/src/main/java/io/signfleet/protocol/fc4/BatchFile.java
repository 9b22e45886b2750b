package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.List;

/**
 * Requests that a card stores under a name and runs in order. After the header, each stands as:
 *
 * <pre>
 * | AA A5 | length (2) | code (2) | fields | 5A 55 |
 * </pre>
 */
public record BatchFile(List<Batchable> commands) {
    private static final Codec<Batchable> COMMAND =
            Wire.sized(U16, Commands.REQUEST).as(BatchFile::allowed, BatchFile::allowed);

    private static final Codec<Batchable> ITEM = Codec.of(
            in -> {
                Fields.only(U16, Fc4Framing.START).read(in);
                Batchable command = COMMAND.read(in);
                Fields.only(U16, Fc4Framing.END).read(in);
                return command;
            },
            (command, out) -> {
                U16.write(Fc4Framing.START, out);
                COMMAND.write(command, out);
                U16.write(Fc4Framing.END, out);
            });

    public static final Codec<BatchFile> CODEC = Fields.file(
            0x4142,
            0x10,
            Layout.of(BatchFile.class).field("commands", Wire.repeated(ITEM)).build());

    private static Batchable allowed(Request<?> request) {
        String name = request.getClass().getSimpleName();
        if (!(request instanceof Batchable command)) {
            throw new WireException(name + " cannot be in a batch file");
        }
        if (mustBeTemporaryButIsNot(command)) {
            throw new WireException(name + " must be temporary in a batch file");
        }
        return command;
    }

    /** The manual sets no such limit for pictures, timers and the moving clock. */
    private static boolean mustBeTemporaryButIsNot(Batchable command) {
        if (command instanceof ProgramCommands.Play play) {
            Content content = play.content();
            boolean limited = content instanceof Content.Text
                    || content instanceof Content.SimpleClock
                    || content instanceof Content.DigitalClock;
            return limited && play.style().permanent();
        }
        return (command instanceof ZoneCommands.CreateZone create && create.permanent())
                || (command instanceof ZoneCommands.ChangeZone change && change.permanent());
    }
}
