package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.Deletion;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps a card's tickers current, each in the dynamic area of its number. An area expires soon after it goes stale. */
final class LiveAreas {
    /** How late a refresh may be before the card drops the area. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    /** Of a request with one area, beside its characters: header, area, two fonts and a colour. */
    private static final int OVERHEAD_BYTES = 64;

    /** Of the command that calls up a picture. */
    private static final int PICTURE_BYTES = 14;

    private final CardType type;
    private final Clock clock;
    private final List<Ticker> tickers;
    private final boolean covers;
    private volatile Instant due;
    private volatile boolean displaced;

    /** @param covers whether the areas hide the programs */
    LiveAreas(CardType type, Clock clock, List<Ticker> tickers, boolean covers) {
        this.covers = covers;
        this.type = type;
        this.clock = clock;
        this.tickers = tickers;
        due = clock.instant();
    }

    /** An area cannot be split between requests. No character or line end takes more than two bytes. */
    static void checkRoom(Ticker ticker, CardType type, ZonedDateTime now) {
        int room = (type.bufferBytes() - OVERHEAD_BYTES) / 2;
        long pictures =
                ticker.at(now) instanceof MixedBlock mixed ? mixed.pictures().count() : 0;
        if (ticker.zone().widestText(now, String::length).length() + pictures * PICTURE_BYTES / 2 > room) {
            throw new ContentException(
                    "format", "can give more than the %d characters that a %s takes".formatted(room, type.model()));
        }
    }

    /** The words that the card's fonts lack, which must be in flash before the areas are set. */
    static Optional<CardFile> library(List<LiveAreas> all) {
        List<PictureLibrary.Picture> words = all.stream()
                .flatMap(areas -> areas.tickers.stream())
                .flatMap(ticker -> ticker.words().stream())
                .distinct()
                .sorted(Comparator.comparing(PictureLibrary.Picture::name))
                .toList();
        return words.isEmpty() ? Optional.empty() : Optional.of(new PictureLibrary(words).toFile(Libraries.TICKERS));
    }

    /** Tells these tickers from others, also after a restart. */
    Bytes digest() {
        String text = tickers.stream()
                .map(ticker -> ticker.zone() + " " + ticker.box())
                .sorted()
                .collect(Collectors.joining("\n"));
        return Inventory.digestOf(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    List<Integer> ids() {
        return IntStream.range(0, tickers.size()).boxed().toList();
    }

    boolean isEmpty() {
        return tickers.isEmpty();
    }

    Optional<Instant> dueAt() {
        return isEmpty() ? Optional.empty() : Optional.of(due);
    }

    /** Whether the card has them all, or lacks them only because we put something else in their place. */
    boolean areIn(SystemCommands.Status status) {
        return displaced || status.dynamicAreas().containsAll(ids());
    }

    /** Something else is about to take their place. The next {@link #send} removes it. */
    void displace() {
        displaced = true;
        due = clock.instant();
    }

    Uni<Void> send(Session session) {
        return Uni.createFrom().deferred(() -> {
            ZonedDateTime now = ZonedDateTime.now(clock);
            Instant next = tickers.stream()
                    .flatMap(ticker -> ticker.zone().staleAt(now).stream())
                    .reduce(now.toInstant().plus(LONGEST_WAIT), (one, other) -> one.isBefore(other) ? one : other);
            int seconds =
                    (int) Duration.between(now.toInstant(), next).plus(GRACE).toSeconds();
            return Asking.inTurn(
                            requests(now, seconds), request -> covers ? session.cover(request) : session.call(request))
                    .invoke(() -> {
                        due = next;
                        displaced = false;
                    });
        });
    }

    /** As few as the card's buffer allows. */
    private List<UpdateDynamicAreas> requests(ZonedDateTime now, int seconds) {
        List<UpdateDynamicAreas> requests = new ArrayList<>();
        for (int id : ids()) {
            Area area = Areas.expiring(textOf(tickers.get(id), now), type, id, seconds);
            if (requests.isEmpty()) {
                requests.add(new UpdateDynamicAreas(0, displaced ? Deletion.ALL : Deletion.NONE, List.of(area)));
                continue;
            }
            UpdateDynamicAreas last = requests.get(requests.size() - 1);
            var fuller = new UpdateDynamicAreas(
                    0,
                    last.delete(),
                    Stream.concat(last.areas().stream(), Stream.of(area)).toList());
            if (Session.bodyBytes(fuller) <= type.bufferBytes()) {
                requests.set(requests.size() - 1, fuller);
            } else {
                requests.add(UpdateDynamicAreas.set(List.of(area)));
            }
        }
        return requests;
    }

    /** A countdown can outgrow its box if our clock is set back. */
    private static Block textOf(Ticker ticker, ZonedDateTime now) {
        try {
            return ticker.at(now);
        } catch (ContentException e) {
            throw Refusals.permanent("cannot show the timer: " + e.getMessage() + ".");
        }
    }
}
