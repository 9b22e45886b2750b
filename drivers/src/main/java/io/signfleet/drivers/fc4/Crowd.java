package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.AddressCommands.Found;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** The cards that have answered at one GID, and which of them must leave it. */
final class Crowd {
    private final boolean owned;
    private final Optional<String> owner;
    private final NavigableSet<String> present = new TreeSet<>();
    private boolean shared;
    private int fruitless;

    /** @param owner the UID of the card of the screen that owns the GID, where that is known */
    Crowd(boolean owned, Optional<String> owner) {
        this.owned = owned;
        this.owner = owner.map(uid -> uid.toUpperCase(Locale.ROOT));
    }

    static List<String> uidsIn(Overheard heard) {
        return heard.answers().stream()
                .map(Answer::reply)
                .filter(Found.class::isInstance)
                .map(found -> ((Found) found).uid())
                .toList();
    }

    /**
     * Gives the cards to move. Garble may be mere noise, so none goes until two have been heard. One always stays on a
     * screen's GID: its own card if that is there.
     */
    List<String> hear(Overheard heard) {
        present.addAll(uidsIn(heard));
        shared |= present.size() > 1 || heard.answers().size() > 1;
        Optional<String> staying = owner.filter(present::contains)
                .or(() -> present.stream().findFirst())
                .filter(uid -> owned);
        List<String> leaving = present.stream()
                .filter(uid -> shared && !staying.equals(Optional.of(uid)))
                .toList();
        leaving.forEach(present::remove);
        fruitless = leaving.isEmpty() ? fruitless + 1 : 0;
        return leaving;
    }

    /** How many rounds in a row have moved none. */
    int fruitless() {
        return fruitless;
    }
}
