package io.signfleet.drivers.bxk;

import io.signfleet.content.Box;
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
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A timer, or a clock with fields that the card lacks. We write its text into a dynamic area, again and again. */
record Ticker(TickingZone zone, Box box, Colors colors) {
    /** @throws ContentException if some value would need a character that the card's fonts lack */
    static Ticker of(TickingZone typed, Box box, Colors colors, ZonedDateTime now) {
        var ticker = new Ticker(spelled(typed), box, colors);
        // Between them these have every month, every weekday and both halves of the day.
        Stream<ZonedDateTime> moments =
                IntStream.range(0, 14).boxed().flatMap(i -> Stream.of(now.plusMonths(i), now.plusHours(12L * i)));
        if (!moments.map(ticker.zone::textAt)
                .distinct()
                .allMatch(text -> TextZone.of(text, Color.RED).canUseFont(CardFonts::has))) {
            throw new ContentException(
                    "format",
                    "needs characters outside ASCII and GB2312, which a BX-K card cannot show in a clock or timer. "
                            + "Put the words in a text zone beside it, or use numbers in place of names");
        }
        return ticker;
    }

    TextBlock at(ZonedDateTime now) {
        return TextBlock.of(zone, box, colors, now);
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
