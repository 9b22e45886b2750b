package io.signfleet.drivers.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.LiveZone;
import io.signfleet.content.TextZone;
import io.signfleet.content.Value;
import io.signfleet.content.Values;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/**
 * A live zone in a dynamic area. RAM takes no pictures, so its values keep to the card's fonts.
 *
 * @param wording the template's own words that the fonts lack
 */
record LiveText(LiveZone zone, Box box, Colors colors, CardType type, Wording wording) implements Source {
    /** @throws ContentException naming {@code box} or {@code text} if the card cannot show it even with no value set */
    static LiveText of(LiveZone zone, Box box, Colors colors, CardType type) {
        TextZone unset = zone.fallback(Values.NONE)
                .text()
                .orElseThrow(() -> new ContentException("text", "is too long once its values are filled in"));
        // The other letters keep to the colours that the pictures can have.
        Colors shared = Libraries.palette(colors).colors();
        var pictured = new LiveText(zone, box, shared, type, Wording.of(unset, shared));
        if (!pictured.words().isEmpty() && pictured.tryToLay(unset).isPresent()) {
            return pictured;
        }
        var plain = new LiveText(zone, box, colors, type, Wording.NONE);
        plain.lay(unset);
        return plain;
    }

    LiveText withoutWords() {
        return new LiveText(zone, box, colors, type, Wording.NONE);
    }

    @Override
    public Face faceAt(ZonedDateTime now, Values values) {
        Values inFont = name -> values.named(name)
                .map(value -> new Value(
                        CardFonts.nearest(value.text()), value.staleAt(), CardFonts.nearest(value.fallback())));
        LiveZone.Filling filling = zone.at(inFont, now.toInstant());
        // The fallback counts too, as it shows where there is no room for the values.
        List<Optional<TextZone>> choices =
                List.of(filling.text(), zone.fallback(inFont).text());
        return new Face(choices, filling.staleAt().orElse(Instant.MAX), () -> firstThatFits(choices));
    }

    @Override
    public Duration grace() {
        return Duration.ofSeconds(4);
    }

    @Override
    public String identity() {
        return zone + " " + box + " " + words().size();
    }

    @Override
    public List<PictureLibrary.Picture> words() {
        return wording.pictures();
    }

    private Optional<Block> firstThatFits(List<Optional<TextZone>> choices) {
        return choices.stream()
                .takeWhile(Optional::isPresent)
                .flatMap(text -> text.flatMap(this::tryToLay).stream())
                .findFirst();
    }

    private Optional<Block> tryToLay(TextZone filled) {
        try {
            return Optional.of(lay(filled));
        } catch (ContentException noRoom) {
            return Optional.empty();
        }
    }

    private Block lay(TextZone filled) {
        Block block = wording.lay(filled, box, colors);
        if (!Areas.fitsRam(block, type)) {
            throw new ContentException(
                    "text",
                    "shows values, and is longer than the %d bytes that a %s takes for that. Move some of it to another zone"
                            .formatted(Areas.ramBytes(type), type.model()));
        }
        return block;
    }
}
