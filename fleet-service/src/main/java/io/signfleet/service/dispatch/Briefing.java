package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Maintenance;
import io.signfleet.service.job.TaskType;
import io.signfleet.service.program.Contents;
import io.signfleet.service.screen.Hardware;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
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
        Set<String> digests = claims.stream()
                .map(Work.Claim::content)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<Long> jobIds = claims.stream()
                .filter(claim -> claim.type() == TaskType.MAINTENANCE)
                .map(Work.Claim::jobId)
                .collect(Collectors.toSet());
        return Contents.load(tx, digests)
                .chain(contents -> maintenanceOf(tx, jobIds).map(maintenance -> new Briefing(contents, maintenance)))
                .map(briefing -> claims.stream()
                        .map(claim -> new Work(claim, briefing.operationFor(claim)))
                        .toList());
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
                (card, screen, progress) -> programsFor(task.content(), screen.hardware())
                        .chain(programs -> card.show(programs, task.priority()))
                        .replaceWith(Optional.empty());
            case BRIGHTNESS ->
                (card, screen, progress) -> card.setBrightness(requireNonNull(task.percent()), task.priority())
                        .replaceWith(Optional.empty());
            case MAINTENANCE ->
                (card, screen, progress) -> Blocking.call(() -> actionFor(task, screen))
                        .chain(action -> card.perform(action, task.priority(), progress));
        };
    }

    /** Pictures are laid out once on a worker, so that the driver finds them in the renderer's cache. */
    private Uni<List<Program>> programsFor(@Nullable String digest, Hardware hardware) {
        if (digest == null) {
            return Uni.createFrom().item(List.of());
        }
        Uni<List<Program>> programs = !contents.hasPictures(digest)
                ? Uni.createFrom().item(() -> contents.programs(digest))
                : Blocking.call(() -> {
                    contents.programs(digest)
                            .forEach(program -> Models.named(hardware.model()).check(program, hardware.panel()));
                    return contents.programs(digest);
                });
        return programs.onFailure(ContentException.class).transform(CardException::cannotShow);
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
