package io.signfleet.protocol.bxy;

import io.signfleet.protocol.wire.WireException;
import java.util.List;
import java.util.Optional;

/** A command of a player's network protocol, which {@link PlayerCommands.SendJson} carries over the serial port. */
public sealed interface JsonCommand {
    /**
     * Sets dynamic areas, which live in RAM. Those that it does not list stay.
     *
     * @param playAtOnce the id of one of these areas that is tied to a program, and is not to wait for it
     * @param cover whether the programs stop, rather than show beside the areas
     */
    record UpdateDynamic(Optional<Integer> playAtOnce, boolean cover, List<DynamicArea> areas) implements JsonCommand {
        static final Form<UpdateDynamic> FORM = new JsonLayout<>(UpdateDynamic.class)
                .field("playAtOnce", "immediatelyPlay", DynamicArea.ID.orEmpty())
                .field("cover", "cover", Form.BIT)
                .field("areas", "dynamics", DynamicArea.FORM.list(0, DynamicArea.MAX_AREAS))
                .build();
    }

    /** Deletes dynamic areas. With no ids it deletes all. */
    record ClearDynamic(List<Integer> ids) implements JsonCommand {
        private static final Json STAR = new Json.Text("*");
        private static final Json EVERY = new Json.Items(List.of(STAR));
        private static final Form<List<Integer>> SOME = DynamicArea.ID.list(1, DynamicArea.MAX_AREAS);

        static final Form<ClearDynamic> FORM = new JsonLayout<>(ClearDynamic.class)
                .field("ids", "id", new Form<List<Integer>>(ClearDynamic::read, ClearDynamic::write))
                .build();

        public static ClearDynamic all() {
            return new ClearDynamic(List.of());
        }

        /** One id is also read without its array. */
        private static List<Integer> read(Json json) {
            Json array = json instanceof Json.Text ? new Json.Items(List.of(json)) : json;
            return array.equals(EVERY) ? List.of() : SOME.read().apply(array);
        }

        private static Json write(List<Integer> ids) {
            return ids.isEmpty() ? EVERY : SOME.write().apply(ids);
        }
    }

    /**
     * Sets the brightness, from 1 to 255.
     *
     * @param changeMode whether the player also leaves timed or automatic brightness
     */
    record SystemBrightness(int brightness, boolean changeMode) implements JsonCommand {
        static final Form<SystemBrightness> FORM = new JsonLayout<>(SystemBrightness.class)
                .field("brightness", "brightness", Form.number(1, 255))
                .field("changeMode", "changemode", Form.TEXT.as(SystemBrightness::isYes, yes -> yes ? "yes" : "no"))
                .build();

        private static boolean isYes(String word) {
            if (!word.equals("yes") && !word.equals("no")) {
                throw new WireException("\"" + word + "\" is neither yes nor no");
            }
            return word.equals("yes");
        }
    }

    /** A brightness from 1 to 255 for each half hour of the day. */
    record CustomBrightness(List<Integer> halfHours) implements JsonCommand {
        static final Form<CustomBrightness> FORM = new JsonLayout<>(CustomBrightness.class)
                .field("halfHours", "items", Form.number(1, 255).list(48, 48))
                .build();
    }

    /**
     * Any command without a record.
     *
     * @param input one JSON value, which is checked before it is sent
     */
    record Other(String name, Optional<String> input) implements JsonCommand {}
}
