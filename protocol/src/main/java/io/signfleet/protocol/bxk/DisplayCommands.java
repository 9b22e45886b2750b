package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What changes the panel at once, without a file. */
public final class DisplayCommands {
    private DisplayCommands() {}

    /** Switches the panel. The card itself stays awake. */
    public record SetPower(boolean on) implements Request.Acknowledged {
        public static final Layout<SetPower> LAYOUT = Layout.of(SetPower.class)
                .reserved(2)
                .field("on", Wire.flag(1, 2))
                .build();
    }

    /**
     * Sets the brightness, from 0 to {@link #MAX_LEVEL}.
     *
     * @param timed whether the card follows {@code halfHours} instead of {@code level}
     * @param halfHours a level for each half hour of the day
     */
    public record SetBrightness(boolean timed, int level, Optional<List<Integer>> halfHours)
            implements Request.Acknowledged {

        public static final int MAX_LEVEL = 15;

        private static final int HALF_HOURS = 48;
        private static final Codec<Integer> LEVEL = Wire.range(U8, 0, MAX_LEVEL);

        static final Layout<SetBrightness> LAYOUT = Layout.of(SetBrightness.class)
                .reserved(2)
                .field("timed", Wire.flag(2, 1))
                .field("level", LEVEL)
                .field("halfHours", Wire.trailing(Wire.table(HALF_HOURS, MAX_LEVEL)))
                .build();

        public SetBrightness {
            if (timed && halfHours.isEmpty()) {
                throw new WireException("halfHours", "timed brightness needs its table");
            }
        }

        /** One level all day. The manual lets the table be left out; Onbon's software sends it empty, as we do. */
        public static SetBrightness fixed(int level) {
            return new SetBrightness(false, level, Optional.of(Collections.nCopies(HALF_HOURS, 0)));
        }
    }

    /**
     * Deletes and then sets dynamic areas, which live in RAM.
     *
     * @param processMode 1 makes the card clear the areas first. The older manual has a length in this byte.
     */
    public record UpdateDynamicAreas(int processMode, Deletion delete, List<Area> areas)
            implements Request.Acknowledged {

        static final Layout<UpdateDynamicAreas> LAYOUT = layout(Area.RunMode.LOGO_ON_TIMEOUT);

        /** The layout for a family that knows the run modes up to {@code highest}. */
        public static Layout<UpdateDynamicAreas> layout(Area.RunMode highest) {
            return Layout.of(UpdateDynamicAreas.class)
                    .field("processMode", U8)
                    .reserved(1)
                    .field("delete", Deletion.CODEC)
                    .field("areas", Wire.list(U8, Wire.sized(U16, Area.layout(highest))))
                    .build();
        }

        public static UpdateDynamicAreas set(List<Area> areas) {
            return new UpdateDynamicAreas(0, Deletion.NONE, areas);
        }

        public static UpdateDynamicAreas deleteAll() {
            return new UpdateDynamicAreas(0, Deletion.ALL, List.of());
        }
    }

    /** Which dynamic areas to delete: a count and their numbers, or FF alone for all. */
    public record Deletion(boolean all, List<Integer> ids) {
        public static final Deletion NONE = new Deletion(false, List.of());
        public static final Deletion ALL = new Deletion(true, List.of());

        private static final int EVERY = 0xFF;

        static final Codec<Deletion> CODEC = Codec.of(
                in -> {
                    int count = in.u8();
                    return count == EVERY
                            ? ALL
                            : new Deletion(false, Wire.array(count, U8).read(in));
                },
                (deletion, out) -> {
                    if (deletion.all) {
                        out.u8(EVERY);
                    } else {
                        Wire.list(Wire.range(U8, 0, EVERY - 1), U8).write(deletion.ids, out);
                    }
                });

        public Deletion {
            if (all && !ids.isEmpty()) {
                throw new WireException("ids", "must be empty when all areas are deleted");
            }
        }
    }

    /** Switches the panel by the card's clock every day, until that is cancelled. */
    public record SetPowerTimers(List<PowerTimer> timers) implements Request.Acknowledged {
        static final Layout<SetPowerTimers> LAYOUT = Layout.of(SetPowerTimers.class)
                .reserved(2)
                .field("timers", Wire.list(Wire.range(U8, 0, 3), PowerTimer.LAYOUT))
                .build();
    }

    /** Whole minutes within one day: a timer cannot pass midnight. */
    public record PowerTimer(LocalTime on, LocalTime off) {
        static final Layout<PowerTimer> LAYOUT = Layout.of(PowerTimer.class)
                .field("on", Times.HOUR_AND_MINUTE)
                .field("off", Times.HOUR_AND_MINUTE)
                .build();

        public PowerTimer {
            if (!off.isAfter(on)) {
                throw new WireException("off", off + " is not after " + on);
            }
        }
    }

    public record CancelPowerTimers() implements Request.Acknowledged {
        static final Layout<CancelPowerTimers> LAYOUT =
                Layout.of(CancelPowerTimers.class).reserved(2).build();
    }

    public record ClearScreen() implements Request.Acknowledged {
        static final Layout<ClearScreen> LAYOUT =
                Layout.of(ClearScreen.class).reserved(2).build();
    }

    /**
     * Plays one program alone, or lets all take turns again.
     *
     * @param stored whether this outlasts a power cut
     */
    public record LockProgram(boolean stored, boolean locked, FileName name) implements Request.Acknowledged {
        public static final Layout<LockProgram> LAYOUT = Layout.of(LockProgram.class)
                .reserved(2)
                .field("stored", FLAG)
                .field("locked", FLAG)
                .field("name", FileName.CODEC)
                .build();
    }
}
