package io.signfleet.simulator.bx6;

import io.signfleet.protocol.bx6.Area;
import io.signfleet.protocol.bx6.Brightness;
import io.signfleet.protocol.bx6.CardError;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.PixelFormat;
import io.signfleet.protocol.bx6.Reply;
import io.signfleet.protocol.bx6.Request;
import io.signfleet.protocol.bx6.Speech;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.protocol.bx6.VoiceCommands;
import io.signfleet.simulator.ram.AreaCard;
import java.util.List;
import java.util.Optional;

/** A BX-6 card. It has no stored programs, as the manual gives no way to write one. */
public final class Bx6Card extends AreaCard {
    private static final Reply ACK = new Reply.Ack();
    private static final int DAYLIGHT = 40_000;

    private final Nameplate plate;
    private Brightness.Mode brightnessMode = Brightness.Mode.FIXED;
    private Optional<Brightness.SensorCurve> curve = Optional.empty();
    private int ambient = DAYLIGHT;
    private long areaBytes = Area.MAX_PIXEL_BYTES;
    private boolean rgb565;
    private boolean tersePing;
    private int port = 5005;

    Bx6Card(Nameplate plate) {
        super(plate.panel(), Brightness.MAX_LEVEL);
        this.plate = plate;
    }

    /** Makes a 6Q want two bytes a pixel. */
    public synchronized void useRgb565() {
        rgb565 = true;
    }

    /** Makes it answer a ping with a bare ACK, which is all that the manual promises. */
    public synchronized void answerPingsTersely() {
        tersePing = true;
    }

    /** Sets what its light sensor reads, from 0 to 65,535. It begins in full daylight. */
    public synchronized void light(int reading) {
        if (reading < 0 || reading > 0xFFFF) {
            throw new IllegalArgumentException("A light sensor reads from 0 to 65535, not " + reading);
        }
        ambient = reading;
    }

    /** Makes it run out of memory for an area with more bytes of pixels than this. */
    public synchronized void limitAreas(long bytes) {
        areaBytes = bytes;
    }

    @Override
    public synchronized int brightness() {
        return curve.map(this::levelOn).orElseGet(super::brightness);
    }

    @Override
    public List<String> files() {
        return List.of();
    }

    Nameplate plate() {
        return plate;
    }

    synchronized void listensOn(int tcpPort) {
        port = tcpPort;
    }

    synchronized Reply heartbeat() {
        return plate.heartbeat(port);
    }

    synchronized Reply carryOut(Request<?> request) {
        note(request);
        if (request instanceof SystemCommands.Ping) {
            return tersePing ? ACK : identity();
        } else if (request instanceof SystemCommands.ReadStatus) {
            return status();
        } else if (request instanceof DisplayCommands.ReadBrightness) {
            return new DisplayCommands.CurrentBrightness(curve.isPresent() ? ambient : 0, brightnessMode, brightness());
        } else if (request instanceof NetworkCommands.Search) {
            return plate.found(port);
        } else if (request instanceof DisplayCommands.UpdateDynamicAreas update) {
            return update(update.areas());
        } else if (request instanceof DisplayCommands.DeleteDynamicAreas deletion) {
            delete(deletion.delete().all(), deletion.delete().ids());
        } else if (request instanceof SystemCommands.SetClock clock) {
            setClock(clock.time());
        } else if (request instanceof DisplayCommands.SetPower power) {
            switchPanel(power.on());
        } else if (request instanceof DisplayCommands.SetBrightness set) {
            setBrightness(set.brightness());
        } else if (request instanceof VoiceCommands.InsertVoice voice) {
            speak(voice.stored(), List.of(voice.speech()));
        } else if (request instanceof VoiceCommands.ReplaceVoiceQueue queue) {
            speak(
                    queue.stored(),
                    queue.entries().stream()
                            .map(VoiceCommands.QueueEntry::speech)
                            .toList());
        } else {
            return new Reply.Nack(CardError.UNKNOWN_COMMAND);
        }
        return ACK;
    }

    private Reply update(List<Area> areas) {
        PixelFormat format = identity().pixelFormat().orElseThrow();
        for (Area area : areas) {
            long size = format.bytesFor(area.x(), area.width(), area.height());
            if (area.pages().stream().anyMatch(page -> page.pixels().length() != size)) {
                return new Reply.Nack(CardError.SCREEN_PARAMETER);
            }
            if (size * area.pages().size() > areaBytes) {
                return new Reply.Nack(CardError.MEMORY_FULL);
            }
        }
        for (Area area : areas) {
            boolean seen = isOnPanel(area.x(), area.y(), area.width(), area.height());
            put(area.id(), seen ? Optional.of(Reels.of(area, format)) : Optional.empty());
            area.speech().ifPresent(speech -> say(speech.text()));
        }
        return ACK;
    }

    private void setBrightness(Brightness wanted) {
        curve = Optional.empty();
        if (wanted instanceof Brightness.Fixed fixed) {
            brightnessMode = Brightness.Mode.FIXED;
            dim(List.of(fixed.level()));
        } else if (wanted instanceof Brightness.Timed timed) {
            brightnessMode = Brightness.Mode.TIMED;
            dim(timed.halfHours());
        } else if (wanted instanceof Brightness.SensorCurve given) {
            brightnessMode = Brightness.Mode.SENSOR_CURVE;
            curve = Optional.of(given);
        } else {
            brightnessMode = Brightness.Mode.SENSOR;
            curve = Optional.of(Brightness.SensorCurve.SUGGESTED);
        }
    }

    /** The manual does not say what holds between two points. Here it is the last that the light has reached. */
    private int levelOn(Brightness.SensorCurve points) {
        int reached = (int)
                points.ambient().stream().takeWhile(point -> point <= ambient).count();
        return points.levels().get(Math.max(0, reached - 1));
    }

    private void speak(boolean stored, List<Speech> speeches) {
        if (stored) {
            countFlashWrite();
        }
        speeches.forEach(speech -> say(speech.text()));
    }

    private SystemCommands.Identity identity() {
        return new SystemCommands.Identity(
                plate.profile(),
                brightness(),
                isOn(),
                0,
                16,
                0,
                32,
                rgb565 ? 1 : 0,
                List.of(0, 0),
                Optional.of(plate.barcode()));
    }

    private SystemCommands.Status status() {
        return new SystemCommands.Status(
                isOn(),
                false,
                Optional.of(brightnessMode),
                brightness(),
                0,
                "",
                false,
                false,
                0,
                1,
                Optional.of(clock()),
                new SystemCommands.Sensors(0, 0, 0, 0),
                0,
                "",
                plate.barcode());
    }
}
