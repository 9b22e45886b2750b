package io.signfleet.service.dispatch;

import io.signfleet.service.node.Errand;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Tells another node the last frames of a screen that this one has. */
@Singleton
class FrameErrand implements Errand<FrameErrand.ListFrames, FrameErrand.Frames> {
    record ListFrames(long screenId) {}

    record Frames(List<FrameResource.Frame> items) {}

    private final Dispatcher dispatcher;

    FrameErrand(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @Override
    public Class<ListFrames> question() {
        return ListFrames.class;
    }

    @Override
    public Class<Frames> answer() {
        return Frames.class;
    }

    @Override
    public Uni<Frames> run(ListFrames question) {
        return dispatcher.framesOf(question.screenId).map(frames -> new Frames(frames.orElse(List.of())));
    }
}
