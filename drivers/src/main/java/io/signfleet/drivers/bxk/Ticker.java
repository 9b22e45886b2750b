package io.signfleet.drivers.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.ClockField;
import io.signfleet.content.ClockFormat;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Literal;
import io.signfleet.content.Place;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.content.TimerFormat;
import io.signfleet.content.TimerZone;
import io.signfleet.content.Values;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A timer, or a clock that the card cannot write. We put its text into a dynamic area, again and again.
 *
 * @param words a picture of each word that it can ever show and that the card's fonts lack
 */
record Ticker(
        TickingZone zone, Box box, Colors colors, @Override List<PictureLibrary.Picture> words) implements Source {
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    /** Of a request with one area, beside its characters: header, area, two fonts and a colour. */
    private static final int OVERHEAD_BYTES = 64;

    /** Of the command that calls up a picture. */
    private static final int PICTURE_BYTES = 14;

    /** Every month with every weekday, in both halves of the day. */
    private static final List<ZonedDateTime> MOMENTS = IntStream.rangeClosed(1, 12)
            .boxed()
            .flatMap(month -> IntStream.range(0, 14)
                    .mapToObj(half -> LocalDate.of(2001, month, 1)
                            .atStartOfDay(ZoneOffset.UTC)
                            .plusHours(12L * half)))
            .toList();

    /** @throws ContentException naming {@code box} if that is too small for some value with pictures in it */
    static Ticker of(TickingZone typed, Box box, Colors colors, ZonedDateTime now) {
        TickingZone zone = spelled(typed);
        boolean hasNames = zone instanceof ClockZone clock
                && clock.format().fields().stream().anyMatch(ClockField::isName);
        List<String> texts = (hasNames ? MOMENTS : List.of(now))
                .stream().map(zone::textAt).distinct().toList();
        if (texts.stream().allMatch(text -> TextZone.of(text, Color.RED).canUseFont(CardFonts::has))) {
            return new Ticker(zone, box, colors, List.of());
        }
        // The digits keep to the colours that the pictures can have.
        Colors shared = Libraries.palette(colors).colors();
        String widest = zone.widestText(now, text -> Piece.widthOf(Piece.of(text, zone.style(), shared)));
        List<PictureLibrary.Picture> words = Stream.concat(texts.stream(), Stream.of(widest))
                .flatMap(text -> MixedBlock.of(text, box, zone.style(), shared).pictures())
                .distinct()
                .toList();
        return new Ticker(zone, box, shared, words);
    }

    Block at(ZonedDateTime now) {
        return words.isEmpty()
                ? TextBlock.of(zone, box, colors, now)
                : MixedBlock.of(zone.textAt(now), box, zone.style(), colors);
    }

    /** An area cannot be split between requests. No character or line end takes more than two bytes. */
    void checkRoom(CardType type, ZonedDateTime now) {
        int room = (type.bufferBytes() - OVERHEAD_BYTES) / 2;
        long pictures = at(now) instanceof MixedBlock mixed ? mixed.pictures().count() : 0;
        if (zone.widestText(now, String::length).length() + pictures * PICTURE_BYTES / 2 > room) {
            throw new ContentException(
                    "format", "can give more than the %d characters that a %s takes".formatted(room, type.model()));
        }
    }

    @Override
    public Face faceAt(ZonedDateTime now, Values values) {
        Instant staleAt = Scene.earlier(
                zone.staleAt(now).orElse(Instant.MAX), now.toInstant().plus(LONGEST_WAIT));
        return new Face(zone.textAt(now), staleAt, () -> {
            try {
                return Optional.of(at(now));
            } catch (ContentException e) {
                // A countdown can outgrow its box if our clock is set back.
                throw Refusals.permanent("cannot show the timer: " + e.getMessage() + ".");
            }
        });
    }

    @Override
    public Duration grace() {
        return Duration.ofSeconds(30);
    }

    @Override
    public String identity() {
        return zone + " " + box;
    }

    private static TickingZone spelled(TickingZone zone) {
        if (zone instanceof ClockZone clock) {
            List<ClockFormat.Part> parts = clock.format().parts().stream()
                    .map(part -> part instanceof Literal literal ? spelled(literal) : part)
                    .toList();
            return new ClockZone(new ClockFormat(parts), clock.language(), clock.style(), Place.FULL);
        }
        var timer = (TimerZone) zone;
        List<TimerFormat.Part> parts = timer.format().parts().stream()
                .map(part -> part instanceof Literal literal ? spelled(literal) : part)
                .toList();
        return new TimerZone(timer.count(), timer.instant(), new TimerFormat(parts), timer.style(), Place.FULL);
    }

    private static Literal spelled(Literal literal) {
        return new Literal(CardFonts.spell(literal.text()));
    }
}
