package io.signfleet.drivers.fc4;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Style;
import io.signfleet.content.Typeface;
import io.signfleet.drivers.support.Cells;
import io.signfleet.protocol.fc4.FontCommands.CountFonts;
import io.signfleet.protocol.fc4.FontCommands.FontId;
import io.signfleet.protocol.fc4.FontCommands.ReadFontId;
import io.signfleet.protocol.fc4.FontCommands.ReadFontInfo;
import io.signfleet.protocol.fc4.ZoneText;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The fonts on a card that suit our sizes. Signfleet neither writes nor deletes one unless told to. */
record CardFonts(List<Font> fonts) {
    /** What checks and previews count on. */
    static final CardFonts USUAL = new CardFonts(List.of(new Font(1, 16, true)));

    static final CardFonts NONE = new CardFonts(List.of());

    private static final int LATIN = 0;
    private static final int SIMPLIFIED_CHINESE = 134;
    private static final Map<Integer, Typeface> CELLS = Style.SIZES.stream()
            .collect(Collectors.toUnmodifiableMap(size -> size, size -> Typeface.of(size, ZoneText::isLatin)));

    /** Its Latin cells are half as wide as high, and its Chinese ones square. */
    record Font(int id, int size, boolean chinese) {
        boolean has(int character) {
            return ZoneText.isLatin(character) || (chinese && ZoneText.isChinese(character) && Cells.suit(character));
        }

        Typeface cells() {
            return requireNonNull(CELLS.get(size));
        }
    }

    static Uni<CardFonts> on(Session session) {
        return ids(session)
                .chain(ids -> Session.each(
                        ids.size(),
                        i -> session.find(new ReadFontInfo(ids.get(i)))
                                .map(face -> face.flatMap(read -> suitable(ids.get(i), read)))))
                .map(found -> new CardFonts(found.stream()
                        .flatMap(Optional::stream)
                        .sorted(Comparator.comparingInt(Font::id))
                        .toList()));
    }

    static Uni<List<Integer>> ids(Session session) {
        return session.call(new CountFonts())
                .chain(all -> Session.each(
                        all.count(), i -> session.call(new ReadFontId(i)).map(FontId::font)));
    }

    /** For a blank, which looks the same in all. */
    Optional<Integer> anyId() {
        return fonts.stream().findFirst().map(Font::id);
    }

    Optional<Font> pick(int size, Predicate<Font> shows) {
        return fonts.stream()
                .filter(font -> font.size == size && shows.test(font))
                .findFirst();
    }

    private static Optional<Font> suitable(int id, io.signfleet.protocol.fc4.Typeface face) {
        boolean chinese = face.charSet() == SIMPLIFIED_CHINESE && face.width() == face.height();
        boolean latin = face.charSet() == LATIN && face.width() * 2 == face.height();
        return Optional.of(new Font(id, face.height(), chinese))
                .filter(font -> (chinese || latin) && CELLS.containsKey(font.size));
    }
}
