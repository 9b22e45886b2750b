package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.List;

/** What the panel shows, and how brightly. */
public final class DisplayCommands {
    private DisplayCommands() {}

    /** Switches the panel. The card itself stays awake. */
    public record SetPower(boolean on) implements Request.Acknowledged {
        static final Layout<SetPower> LAYOUT =
                Layout.of(SetPower.class).field("on", FLAG).build();
    }

    public record SetBrightness(Brightness brightness) implements Request.Acknowledged {
        private static final Choice<Brightness> MODES = Choice.<Brightness>of("brightness mode")
                .when(0, Brightness.Fixed.LAYOUT)
                .when(1, Brightness.Timed.LAYOUT)
                .when(2, Brightness.Sensor.LAYOUT)
                .when(3, Brightness.SensorCurve.LAYOUT);

        static final Layout<SetBrightness> LAYOUT = Layout.of(SetBrightness.class)
                .field("brightness", MODES.after(U8))
                .build();

        public static SetBrightness fixed(int level) {
            return new SetBrightness(new Brightness.Fixed(level));
        }
    }

    public record ReadBrightness() implements Request<CurrentBrightness> {
        static final Layout<ReadBrightness> LAYOUT =
                Layout.of(ReadBrightness.class).build();

        @Override
        public Class<CurrentBrightness> replyType() {
            return CurrentBrightness.class;
        }
    }

    /**
     * A card's brightness. The manual counts seven bytes and lists six, so a seventh is sent and not needed.
     *
     * @param ambient the light sensor's reading, which means nothing in the fixed and timed modes
     */
    public record CurrentBrightness(long ambient, Brightness.Mode mode, int level) implements Reply {
        static final Layout<CurrentBrightness> LAYOUT = Layout.of(CurrentBrightness.class)
                .field("ambient", Wire.U32_FULL)
                .field("mode", Words.numbered(Brightness.Mode.class))
                .field("level", U8)
                .fixed("padding", REST, Bytes.fromHex("00"))
                .build();
    }

    /** Sets dynamic areas, which live in RAM. Those that it does not name stay as they are. */
    public record UpdateDynamicAreas(List<Area> areas) implements Request.Acknowledged {
        static final Layout<UpdateDynamicAreas> LAYOUT = Layout.of(UpdateDynamicAreas.class)
                .field("areas", AreaList.CODEC)
                .build();
    }

    public record DeleteDynamicAreas(Deletion delete) implements Request.Acknowledged {
        static final Layout<DeleteDynamicAreas> LAYOUT = Layout.of(DeleteDynamicAreas.class)
                .field("delete", Deletion.CODEC)
                .build();

        public static DeleteDynamicAreas all() {
            return new DeleteDynamicAreas(new Deletion(true, List.of()));
        }

        public static DeleteDynamicAreas of(List<Integer> ids) {
            return new DeleteDynamicAreas(new Deletion(false, ids));
        }
    }

    /** Which dynamic areas to delete: a count and their numbers, or FF alone for all. */
    public record Deletion(boolean all, List<Integer> ids) {
        private static final int EVERY = 0xFF;

        static final Codec<Deletion> CODEC = Codec.of(
                in -> {
                    int count = in.u8();
                    return new Deletion(
                            count == EVERY,
                            Wire.array(count == EVERY ? 0 : count, Area.ID).read(in));
                },
                (deletion, out) -> {
                    if (deletion.all) {
                        out.u8(EVERY);
                    } else {
                        Wire.list(Wire.range(U8, 0, EVERY - 1), Area.ID).write(deletion.ids, out);
                    }
                });

        public Deletion {
            if (all && !ids.isEmpty()) {
                throw new WireException("ids", "must be empty when all areas are deleted");
            }
        }
    }
}
