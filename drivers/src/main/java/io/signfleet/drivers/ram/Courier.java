package io.signfleet.drivers.ram;

import io.signfleet.drivers.ram.Cues.Cue;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Sends areas in as few frames as it can, and knows what each was last confirmed to hold. */
final class Courier {
    private final Remote remote;
    private final Cues cues;
    private final long frameBytes;

    /** By id. An area that is not here may hold anything. */
    private final Map<Integer, Held> held = new ConcurrentHashMap<>();

    Courier(Remote remote, Cues cues, Pacing pacing) {
        this.remote = remote;
        this.cues = cues;
        frameBytes = Math.min(remote.frameBytes(), pacing.frameBytes());
    }

    Held heldIn(Tile tile) {
        return held.getOrDefault(tile.id(), Held.UNKNOWN);
    }

    void forget() {
        held.clear();
    }

    Uni<Sent> send(List<Tile> tiles, Scene scene, Priority priority) {
        return send(tiles, scene, frameBytes, priority);
    }

    /** Each frame is made when its moment comes, as those before it may have taken a while. */
    private Uni<Sent> send(List<Tile> tiles, Scene scene, long limit, Priority priority) {
        if (tiles.isEmpty()) {
            return Uni.createFrom().item(Sent.NOTHING);
        }
        List<Cue> frame = new ArrayList<>();
        long bytes = 0;
        for (Tile tile : tiles) {
            Cue cue = cues.of(tile, scene);
            bytes += cue.parcel().bytes();
            if (bytes > limit && !frame.isEmpty()) {
                break;
            }
            frame.add(cue);
        }
        List<Tile> rest = tiles.subList(frame.size(), tiles.size());
        return deliver(frame, scene, priority)
                .chain(sent -> send(rest, scene, limit, priority).map(sent::plus));
    }

    private Uni<Sent> deliver(List<Cue> frame, Scene scene, Priority priority) {
        Remote.Parcel parcel = frame.size() == 1
                ? frame.get(0).parcel()
                : remote.pack(frame.stream().map(Cue::area).toList());
        Sent sent = frame.stream()
                .map(cue -> cue.area().look())
                .map(look -> new Sent(0, look.cycle(), look.isStill()))
                .reduce(new Sent(parcel.bytes(), Look.STEP, true), Sent::plus);
        frame.forEach(cue -> held.remove(cue.tile().id()));
        return parcel.send()
                .apply(priority)
                .invoke(() -> frame.forEach(cue -> held.put(cue.tile().id(), cue.held())))
                .replaceWith(sent)
                .onFailure(Failures::isMemoryFull)
                .recoverWithUni(failure -> deliverLess(frame, scene, priority, failure));
    }

    /** Sent one by one, the area that is too much shows itself. If it is live, it gets its next choice. */
    private Uni<Sent> deliverLess(List<Cue> frame, Scene scene, Priority priority, Throwable failure) {
        if (frame.size() > 1) {
            return send(frame.stream().map(Cue::tile).toList(), scene, 0, priority);
        }
        Cue refused = frame.get(0);
        return refused.next()
                .map(choice -> deliver(List.of(cues.of(refused.tile(), scene, choice)), scene, priority))
                .orElseGet(() -> Uni.createFrom().failure(failure));
    }
}
