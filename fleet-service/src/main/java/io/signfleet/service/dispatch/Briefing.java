package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.content.ContentException;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.content.Zone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.program.Contents;
import io.signfleet.service.program.Fit;
import io.signfleet.service.screen.Hardware;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Maintenance;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns claimed tasks into work. What many of them share, such as content or a font, is loaded once. */
final class Briefing {
    private record JobRow(long id, String type, ObjectNode settings) {}

    /** Screens that get the same action from a job. */
    private record Audience(long jobId, String model, Panel panel, String screenName) {}

    private final Contents contents;
    private final Map<Long, Maintenance> maintenance;
    private final Map<Audience, Action> actions = new ConcurrentHashMap<>();

    private Briefing(Contents contents, Map<Long, Maintenance> maintenance) {
        this.contents = contents;
        this.maintenance = maintenance;
    }

    static Uni<List<Work>> of(Transaction tx, List<Work.Claim> claims) {
        Set<Long> jobIds = claims.stream()
                .filter(claim -> claim.type() == TaskType.MAINTENANCE)
                .map(Work.Claim::jobId)
                .collect(Collectors.toSet());
        return Contents.load(tx, digests(claims, Work.Claim::content), digests(claims, Work.Claim::timetable))
                .chain(contents -> maintenanceOf(tx, jobIds).map(maintenance -> new Briefing(contents, maintenance)))
                .map(briefing -> claims.stream()
                        .map(claim -> new Work(claim, briefing.operationFor(claim)))
                        .toList());
    }

    private static Set<String> digests(List<Work.Claim> claims, Function<Work.Claim, @Nullable String> digestOf) {
        return claims.stream().map(digestOf).filter(Objects::nonNull).collect(Collectors.toSet());
    }

    private static Uni<Map<Long, Maintenance>> maintenanceOf(Transaction tx, Set<Long> jobIds) {
        if (jobIds.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return tx.rows(JobRow.class, "select id, type, settings from job where id = any(?1)", jobIds)
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable)
                .onItem()
                .transformToUniAndConcatenate(
                        job -> Maintenance.load(tx, job.type, job.settings).map(asked -> Map.entry(job.id, asked)))
                .collect()
                .asMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    private Work.Operation operationFor(Work.Claim task) {
        return switch (task.type()) {
            case CONTENT ->
                task.emergencyId() == null
                        ? site -> show(task, site).map(Optional::of)
                        : site -> takeOver(task, site.card()).replaceWith(Optional.empty());
            case BRIGHTNESS, POWER ->
                site -> set(requireNonNull(task.setting()), site.card(), task.priority())
                        .replaceWith(Optional.empty());
            case MAINTENANCE ->
                site -> Blocking.call(() -> actionFor(task, site.screen()))
                        .chain(action -> site.card().perform(action, task.priority(), site.progress()));
            case STAGE -> throw new IllegalStateException("A stage is never claimed");
        };
    }

    /** An operator's retry may go beyond the budget. An emergency that has ended goes, also if nothing can take its place. */
    private Uni<Coverage> show(Work.Claim task, Work.Site site) {
        int allowance = task.cause() == Cause.RETRY ? Lineup.UNLIMITED : site.flashAllowance();
        return lineupFor(task, site.screen().hardware())
                .chain(lineup -> site.card().show(lineup.with(site.values()).allowing(allowance), task.priority()))
                .onFailure(failure -> site.showsEmergency() && Outcome.isHopeless(failure))
                .recoverWithUni(failure -> site.card()
                        .show(List.of(), task.priority())
                        .chain(() -> Uni.createFrom().<Coverage>failure(failure)));
    }

    /** Its text shows as typed, braces included. */
    private Uni<Void> takeOver(Work.Claim task, Card card) {
        Zone zone =
                contents.programs(requireNonNull(task.content())).get(0).zones().get(0);
        return card.takeOver(
                zone instanceof LiveZone live ? live.template() : (TextZone) zone, Optional.ofNullable(task.until()));
    }

    private static Uni<Void> set(Setting setting, Card card, Priority priority) {
        if (setting instanceof Setting.Power power) {
            return card.setPower(power.on(), power.hours(), priority);
        }
        return setting instanceof Setting.Dimmed dimmed
                ? card.setDimming(dimmed.dimming(), priority)
                : card.setBrightness(((Setting.Fixed) setting).percent(), priority);
    }

    /** Pictures are laid out once on a worker, so that the driver finds them in the renderer's cache. */
    private Uni<Lineup> lineupFor(Work.Claim task, Hardware hardware) {
        List<String> withPictures = Stream.of(task.content(), task.timetable())
                .filter(digest -> digest != null && contents.hasPictures(digest))
                .toList();
        Uni<?> laidOut = withPictures.isEmpty()
                ? Uni.createFrom().voidItem()
                : Blocking.call(() -> withPictures.stream()
                        .flatMap(digest -> contents.programs(digest).stream())
                        .map(program -> Fit.faultOf(program, hardware.model(), hardware.panel()))
                        .toList());
        return laidOut.map(done -> {
                    Lineup now = Lineup.of(task.content() == null ? List.of() : contents.programs(task.content()));
                    return task.timetable() == null ? now : now.with(contents.timetable(task.timetable()));
                })
                .onFailure(ContentException.class)
                .transform(CardException::cannotShow);
    }

    /** The job was checked when it was made, but the screen may have been edited since. */
    private Action actionFor(Work.Claim task, ScreenRow screen) {
        Maintenance asked = requireNonNull(maintenance.get(task.jobId()));
        Hardware hardware = screen.hardware();
        var audience = new Audience(
                task.jobId(), hardware.model(), hardware.panel(), asked.usesScreenName() ? screen.name() : "");
        try {
            return actions.computeIfAbsent(
                    audience, key -> asked.actionFor(screen.name(), Models.named(key.model), key.panel));
        } catch (ProblemException e) {
            throw new CardException(CardException.Kind.PERMANENT, "cannot do this: " + e.getMessage() + ".");
        }
    }
}
