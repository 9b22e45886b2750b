package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.SpeechCommands.PauseSpeech;
import io.signfleet.protocol.fc4.SpeechCommands.ReadSpeechState;
import io.signfleet.protocol.fc4.SpeechCommands.ResumeSpeech;
import io.signfleet.protocol.fc4.SpeechCommands.SetVolume;
import io.signfleet.protocol.fc4.SpeechCommands.SleepSpeech;
import io.signfleet.protocol.fc4.SpeechCommands.Speak;
import io.signfleet.protocol.fc4.SpeechCommands.SpeechState;
import io.signfleet.protocol.fc4.SpeechCommands.StopSpeech;
import io.signfleet.protocol.fc4.SpeechCommands.WakeSpeech;
import io.signfleet.protocol.fc4.SystemCommands.SetOutput;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The speech module, which is done speaking as soon as it has begun, and the output pins. */
final class Extras {
    private static final int MAX_SPOKEN = 256;
    private static final int FULL_VOLUME = 100;

    private final Deque<String> spoken = new ArrayDeque<>();
    private final Set<Integer> highPins = new HashSet<>();
    private int volume = FULL_VOLUME;
    private boolean asleep;

    void serve(Handlers on) {
        on.does(Speak.class, request -> say(request.speech().text()));
        on.does(StopSpeech.class, request -> {});
        on.does(PauseSpeech.class, request -> {});
        on.does(ResumeSpeech.class, request -> {});
        on.answers(ReadSpeechState.class, request -> new SpeechState(false));
        on.does(SleepSpeech.class, request -> {
            Refusal.unless(!asleep, CardError.SPEECH);
            asleep = true;
        });
        on.does(WakeSpeech.class, request -> asleep = false);
        on.does(SetVolume.class, request -> volume = request.percent());
        on.does(SetOutput.class, request -> {
            if (request.high()) {
                highPins.add(request.pin());
            } else {
                highPins.remove(request.pin());
            }
        });
    }

    List<String> spoken() {
        return List.copyOf(spoken);
    }

    Set<Integer> highPins() {
        return Set.copyOf(highPins);
    }

    int volume() {
        return volume;
    }

    void restart() {
        highPins.clear();
        volume = FULL_VOLUME;
        asleep = false;
    }

    private void say(String text) {
        Refusal.unless(!asleep, CardError.SPEECH);
        if (spoken.size() == MAX_SPOKEN) {
            spoken.removeFirst();
        }
        spoken.addLast(text);
    }
}
