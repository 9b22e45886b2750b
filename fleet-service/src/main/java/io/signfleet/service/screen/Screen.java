package io.signfleet.service.screen;

import io.signfleet.content.Colors;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A screen as the API shows it.
 *
 * @param fallbackProgramId what it shows when no campaign is on
 */
public record Screen(
        long id,
        String name,
        String model,
        String link,
        int address,
        int width,
        int height,
        Colors colors,
        String timeZone,
        List<String> tags,
        @Schema(nullable = true) @Nullable Long fallbackProgramId,
        @Schema(nullable = true) @Nullable Double latitude,
        @Schema(nullable = true) @Nullable Double longitude,
        String version,
        ScreenState state) {

    public static Uni<Screen> load(Transaction tx, long id) {
        return tx.one(
                        FlatScreen.class,
                        "screen",
                        FlatScreen.SELECT + "where s.id = ?1 and " + tx.caller().reaches("s.id"),
                        id)
                .map(FlatScreen::nested);
    }
}
