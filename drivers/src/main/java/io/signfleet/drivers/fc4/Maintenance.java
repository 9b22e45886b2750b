package io.signfleet.drivers.fc4;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.support.Clocks;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.SpeechCommands.Encoding;
import io.signfleet.protocol.fc4.SpeechCommands.Playback;
import io.signfleet.protocol.fc4.SpeechCommands.SetVolume;
import io.signfleet.protocol.fc4.SpeechCommands.Speak;
import io.signfleet.protocol.fc4.SpeechCommands.Speech;
import io.signfleet.protocol.fc4.SpeechCommands.WakeSpeech;
import io.signfleet.protocol.fc4.SystemCommands.ReadClock;
import io.signfleet.protocol.fc4.SystemCommands.SetClock;
import io.signfleet.protocol.fc4.SystemCommands.SetOutput;
import io.signfleet.protocol.wire.WireException;
import io.smallrye.mutiny.Uni;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Turns an action into a task. All checking is done here, before anything is sent. */
final class Maintenance {
    private static final int OUTPUTS = 8;

    record Job(Session session, Clock clock, IntConsumer progress) {}

    interface Task {
        Uni<Optional<Record>> run(Job job);
    }

    private Maintenance() {}

    /** Throws a {@link ContentException} that names the setting which a card would refuse. */
    static Task prepare(Action action, Panel panel) {
        if (action instanceof Action.Power power) {
            return task(job -> Power.turn(job.session, power.on()));
        } else if (action instanceof Action.SetClock) {
            return task(job -> setClock(job.session, job.clock));
        } else if (action instanceof Action.Clear) {
            return task(job -> clear(job.session));
        } else if (action instanceof Action.Speech speech) {
            return speech(speech);
        } else if (action instanceof Action.Output output) {
            require(output.number() <= OUTPUTS, "number", "must be from 1 to " + OUTPUTS);
            return task(job -> job.session.call(new SetOutput(output.number() - 1, output.on())));
        } else if (action instanceof Action.UploadFont font) {
            return Uploads.font(font);
        } else if (action instanceof Action.UploadPicture picture) {
            return Uploads.picture(picture, panel);
        } else if (action instanceof Action.Firmware firmware) {
            return Uploads.firmware(firmware);
        } else if (action instanceof Action.Inspect) {
            return job -> Inspection.of(job.session).map(Optional::of);
        } else if (action instanceof Action.Network network) {
            return Setup.network(network);
        } else if (action instanceof Action.PanelSettings settings) {
            return Setup.panel(settings);
        } else if (action instanceof Action.Identify identify) {
            return Identification.of(identify, panel);
        } else if (action instanceof Action.Command command) {
            return command(command);
        } else if (action instanceof Fc4Action own) {
            return Automation.prepare(own);
        }
        throw new ContentException("type", "is not something that an FC4 can do");
    }

    static Uni<Void> setClock(Session session, Clock clock) {
        return Uni.createFrom()
                .deferred(() -> session.call(new SetClock(LocalDateTime.now(clock))))
                .chain(() -> session.call(new ReadClock()))
                .invoke(read -> Refusals.confirm(
                        Clocks.drift(read.time(), ChronoUnit.SECONDS, clock).tolerable(), "the time"))
                .replaceWithVoid();
    }

    /** A task that has no result. */
    static Task task(Function<Job, Uni<?>> work) {
        return job -> work.apply(job).map(done -> Optional.empty());
    }

    static void require(boolean holds, String field, String problem) {
        if (!holds) {
            throw new ContentException(field, problem);
        }
    }

    /** Blames this setting for whatever the protocol refuses. */
    static <T> T blaming(String field, Supplier<T> work) {
        try {
            return work.get();
        } catch (WireException e) {
            throw new ContentException(field, "does not suit an FC4 (" + e.getMessage() + ")");
        }
    }

    /** Gives the request back if it can be sent. */
    static <Q extends Request<?>> Q checked(String field, Q request) {
        blaming(field, () -> Fc4Framing.INSTANCE.encode(Frame.to(Frame.ANY_CARD, 0, request)));
        return request;
    }

    private static Uni<?> clear(Session session) {
        var delivery = new Delivery(session, List.of(), false);
        return delivery.prune()
                .chain(delivery::fill)
                .chain(() -> Pictures.survey(session, List.of()))
                .chain(none -> none.deleteUnwanted(session));
    }

    /** Speech modules take what stands in square brackets as a command. */
    private static Task speech(Action.Speech action) {
        String text = action.text().replace('[', '(').replace(']', ')');
        Encoding encoding = Charset.forName("GBK").newEncoder().canEncode(text) ? Encoding.GBK : Encoding.UNICODE;
        Speak speak = checked("text", new Speak(new Speech(encoding, 0, new Playback(false, true), text)));
        List<SetVolume> volume =
                action.volumePercent().stream().map(SetVolume::new).toList();
        // A module that is awake already may refuse to be woken.
        return task(job -> job.session
                .ask(new WakeSpeech())
                .chain(() -> job.session.callEach(volume))
                .chain(() -> job.session.once().call(speak)));
    }

    private static Task command(Action.Command command) {
        require(command.request() instanceof Request<?>, "name", "is not a command of an FC4");
        var request = (Request<?>) command.request();
        try {
            Fc4Framing.INSTANCE.encode(Frame.to(Frame.ANY_CARD, 0, request));
        } catch (WireException e) {
            throw new ContentException(
                    e.field().isEmpty() ? "fields" : "fields." + e.field(),
                    "does not suit an FC4 (" + e.getMessage() + ")");
        }
        return job -> (command.repeatable() ? job.session : job.session.once())
                .ask(request)
                .map(reply -> {
                    if (reply.error() != CardError.NONE) {
                        throw CardException.refusedCommand(reply.error());
                    }
                    return Optional.of((Record) reply);
                });
    }
}
