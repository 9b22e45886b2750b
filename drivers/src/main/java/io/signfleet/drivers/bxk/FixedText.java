package io.signfleet.drivers.bxk;

import io.signfleet.content.Values;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** A zone that we need not keep current, shown from RAM all the same. */
record FixedText(Optional<Block> block) implements Source {
    static final FixedText DARK = new FixedText(Optional.empty());

    static Source of(Block block) {
        return new FixedText(Optional.of(block));
    }

    @Override
    public Face faceAt(ZonedDateTime now, Values values) {
        return new Face("", Instant.MAX, () -> block);
    }

    @Override
    public Duration grace() {
        return Duration.ofMinutes(1);
    }

    @Override
    public String identity() {
        return block.map(
                        shown -> shown.box() + " " + shown.motion() + " " + shown.align() + " " + shown.text(library()))
                .orElse("");
    }

    @Override
    public List<PictureLibrary.Picture> words() {
        return List.of();
    }

    /** Only an emergency has pictures here. */
    @Override
    public FileName library() {
        return Libraries.EMERGENCY;
    }
}
