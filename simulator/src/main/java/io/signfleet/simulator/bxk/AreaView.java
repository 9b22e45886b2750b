package io.signfleet.simulator.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Area;
import java.util.Optional;

/**
 * What becomes of one area on one card.
 *
 * @param animation empty if the area shows nothing
 * @param cut whether some of its text can never be seen
 */
record AreaView(String text, Optional<Animation> animation, boolean cut) {
    static AreaView of(Area area, Stage stage) {
        TextParser.Text text = TextParser.parse(area.text(), stage.clock(), stage.libraries());
        long wanted = text.letters().filter(letter -> !letter.isBlank()).count();
        long lit = text.letters()
                .filter(letter -> !letter.isBlank() && letter.character() != Letter.MISSING)
                .filter(letter -> letter.picture().isPresent() || stage.light(letter.color()) != 0)
                .count();
        Optional<Box> box = stage.boxOf(area.place());
        if (lit == 0 || box.isEmpty() || !stage.fonts().keySet().containsAll(text.fonts())) {
            return new AreaView(text.plain(), Optional.empty(), wanted > 0 || text.lacksPicture());
        }
        var pages = new Pages(area, box.get(), text, stage);
        return new AreaView(
                text.plain(),
                Optional.of(new Animation(area, pages)),
                lit < wanted || text.lacksPicture() || pages.overflow());
    }

    long cycleMillis() {
        return animation.map(Animation::cycleMillis).orElse(0L);
    }

    Optional<Box> box() {
        return animation.map(shown -> shown.pages().box());
    }

    void draw(long elapsedMillis, Pixels pixels) {
        animation.ifPresent(shown -> shown.draw(elapsedMillis, pixels));
    }
}
