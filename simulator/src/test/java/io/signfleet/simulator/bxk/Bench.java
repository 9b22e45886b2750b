package io.signfleet.simulator.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A card with no socket, whose time moves only when told to. */
final class Bench {
    static final String BARCODE = "B0123456789ABCDE";
    static final Reply ACK = new Reply.Ack();

    final BxkCard card;
    final BxkController controller;
    private final Panel panel;
    private Instant now = Instant.EPOCH;

    Bench(CardType type) {
        this(type, new Panel(128, 32, Colors.RED_GREEN));
    }

    Bench(CardType type, Panel panel) {
        this.panel = panel;
        card = new BxkCard(new Hardware(type, panel, 1, BARCODE), () -> now);
        controller = new BxkController(card);
    }

    void pass(long millis) {
        now = now.plusMillis(millis);
    }

    /** The bytes that the card sends back; none if it keeps quiet. */
    Bytes raw(Bytes bytes) {
        var out = new WireWriter();
        BxkFraming.INSTANCE
                .decoder(new Framing.Sink<Frame>() {
                    @Override
                    public void frame(Frame frame) {
                        controller.receive(frame).ifPresent(out::bytes);
                    }

                    @Override
                    public void failedCheck(Frame frame) {
                        controller.receiveDamaged(frame).ifPresent(out::bytes);
                    }
                })
                .feed(bytes);
        return out.toBytes();
    }

    /** The body of each frame that the card sends back. */
    List<Bytes> bodies(Bytes bytes) {
        List<Bytes> bodies = new ArrayList<>();
        BxkFraming.INSTANCE.decoder(frame -> bodies.add(frame.body())).feed(raw(bytes));
        return bodies;
    }

    Reply ask(Bytes bytes) {
        List<Bytes> bodies = bodies(bytes);
        assertThat(bodies).hasSize(1);
        return Commands.REPLY.decode(bodies.get(0));
    }

    Reply ask(Request<?> request) {
        return ask(BxkFraming.INSTANCE.encode(Frame.to(1, Frame.ANY_DEVICE, request)));
    }

    SystemCommands.Status status() {
        return (SystemCommands.Status) ask(new SystemCommands.ReadStatus());
    }

    static Bytes frame(String bodyHex) {
        return BxkFraming.INSTANCE.encode(new Frame(
                1, Frame.HOST, Optional.empty(), Frame.Check.CRC16, false, Frame.ANY_DEVICE, Bytes.fromHex(bodyHex)));
    }

    static CardFile file(int number, ProgramFile program) {
        return new CardFile(CardFile.PROGRAM, FileName.program(number), ProgramFile.LAYOUT.encode(program));
    }

    /** Writes a file in one block, and gives the first error. */
    CardError write(CardFile file) {
        CardError error = ask(new FileCommands.StartWrite(true, file.name(), file.length()))
                .error();
        return error != CardError.NONE
                ? error
                : ask(new FileCommands.WriteBlock(file.name(), true, 0, 0, file.encode()))
                        .error();
    }

    CardError write(int number, Sketch... areas) {
        return write(file(
                number, ProgramFile.always(Stream.of(areas).map(Sketch::area).toList())));
    }

    /** Makes these areas program P000. */
    void show(Sketch... areas) {
        assertThat(write(0, areas)).isEqualTo(CardError.NONE);
    }

    CardError setDynamic(Sketch area, boolean overlay) {
        Bytes body = Frame.to(1, 0, DisplayCommands.UpdateDynamicAreas.set(List.of(area.area())))
                .body();
        var frame = new Frame(1, Frame.HOST, Optional.empty(), Frame.Check.CRC16, overlay, Frame.ANY_DEVICE, body);
        return ask(BxkFraming.INSTANCE.encode(frame)).error();
    }

    /** Asserts that the panel shows these and nothing else. */
    void assertShows(Run... runs) {
        var expected = new Pixels(panel);
        for (Run run : runs) {
            int x = run.x;
            for (int character : run.text.codePoints().toArray()) {
                int width = character < 0x80 ? 8 : 16;
                BitmapFont.draw(character, x, run.y, width, run.color, panel.box(), expected);
                x += width;
            }
        }
        assertThat(card.panel()).isEqualTo(expected);
    }

    static Run red(String text, int x, int y) {
        return new Run(text, x, y, Color.RED);
    }

    record Run(String text, int x, int y, Color color) {}
}
