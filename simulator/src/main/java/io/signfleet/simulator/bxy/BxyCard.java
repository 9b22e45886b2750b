package io.signfleet.simulator.bxy;

import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.OutputCommands;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SpeechPart;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.bxy.BxyError;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.DynamicArea;
import io.signfleet.protocol.bxy.JsonCommand;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.simulator.ram.AreaCard;
import io.signfleet.simulator.ram.Reel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A BX-Y player. Of its stored programs it shows the locked one, or else the first. */
public final class BxyCard extends AreaCard {
    private static final Reply ACK = new Reply.Ack();

    /** The limits of A3 06, which JSON does not have. */
    private static final int MAX_TEXT_AREAS = 5;

    private static final int MAX_TEXT_BYTES = 1024;
    private static final int MAX_FILES = 256;

    /** Each file, with the areas that it shows if it is a program. */
    private final Map<String, List<Reel>> files = new TreeMap<>();

    private Optional<FileCommands.StartWrite> writing = Optional.empty();
    private Optional<DisplayCommands.LockProgram> lock = Optional.empty();
    private PlayerCommands.BrightnessMode brightnessMode = PlayerCommands.BrightnessMode.FIXED;
    private boolean covered;

    BxyCard(Panel panel) {
        super(panel, 255);
    }

    @Override
    public synchronized List<String> files() {
        return List.copyOf(files.keySet());
    }

    @Override
    public synchronized void wipePrograms() {
        super.wipePrograms();
        files.keySet().removeIf(name -> new FileName(name).isProgram());
        lock = Optional.empty();
    }

    @Override
    public synchronized void power(boolean present) {
        super.power(present);
        if (!present) {
            writing = Optional.empty();
            lock = lock.filter(DisplayCommands.LockProgram::stored);
        }
    }

    @Override
    protected synchronized List<Reel> storedAreas() {
        if (covered && !areaIds().isEmpty()) {
            return List.of();
        }
        return lock.map(locked -> files.get(locked.name().text()))
                .or(() -> files.values().stream()
                        .filter(areas -> !areas.isEmpty())
                        .findFirst())
                .orElse(List.of());
    }

    /** Throws a {@link WireException}, having changed nothing, if a text or a picture cannot be read. */
    synchronized Reply carryOut(Request<?> request) {
        note(request);
        if (request instanceof PlayerCommands.ReadPlayerStatus) {
            return new PlayerCommands.PlayerStatus(
                    brightness(),
                    brightnessMode,
                    false,
                    14,
                    false,
                    PlayerCommands.Language.SIMPLIFIED_CHINESE,
                    Optional.of(clock()));
        } else if (request instanceof PlayerCommands.SendJson json) {
            return carryOut(json.command());
        } else if (request instanceof DisplayCommands.UpdateDynamicAreas update) {
            return update(update);
        } else if (request instanceof DisplayCommands.LockProgram wanted) {
            return lock(wanted);
        } else if (request instanceof FileCommands.StartWrite start) {
            return startWrite(start);
        } else if (request instanceof PlayerCommands.WriteFile file) {
            return write(file);
        } else if (request instanceof SystemCommands.SetClock clock) {
            setClock(clock.time());
        } else if (request instanceof DisplayCommands.SetPower power) {
            switchPanel(power.on());
        } else if (request instanceof OutputCommands.Speak speak) {
            say(speak.utterance().words().stream()
                    .map(part -> part instanceof SpeechPart.Words words ? words.text() : "")
                    .collect(Collectors.joining()));
        } else {
            return refuse(BxyError.UNKNOWN_COMMAND);
        }
        return ACK;
    }

    private Reply carryOut(JsonCommand command) {
        if (command instanceof JsonCommand.UpdateDynamic update) {
            Map<Integer, Optional<Reel>> reels = new HashMap<>();
            for (DynamicArea area : update.areas()) {
                boolean seen = isOnPanel(area.x(), area.y(), area.width(), area.height());
                reels.put(area.id(), seen ? Optional.of(Reels.of(area)) : Optional.empty());
            }
            reels.forEach(this::put);
            covered = update.cover();
        } else if (command instanceof JsonCommand.ClearDynamic clear) {
            delete(clear.ids().isEmpty(), clear.ids());
        } else if (command instanceof JsonCommand.SystemBrightness set) {
            if (set.changeMode() || brightnessMode == PlayerCommands.BrightnessMode.FIXED) {
                brightnessMode = PlayerCommands.BrightnessMode.FIXED;
                dim(List.of(set.brightness()));
            }
        } else if (command instanceof JsonCommand.CustomBrightness table) {
            brightnessMode = PlayerCommands.BrightnessMode.TIMED;
            dim(table.halfHours());
        } else {
            return refuse(BxyError.UNKNOWN_COMMAND);
        }
        return ACK;
    }

    private Reply update(DisplayCommands.UpdateDynamicAreas update) {
        Map<Integer, Optional<Reel>> reels = new HashMap<>();
        for (Area area : update.areas()) {
            if (area.dynamicId() >= MAX_TEXT_AREAS || area.text().length() > MAX_TEXT_BYTES) {
                return refuse(BxyError.MEMORY_FULL);
            }
            reels.put(area.dynamicId(), reelOf(area));
        }
        delete(update.delete().all(), update.delete().ids());
        reels.forEach(this::put);
        return ACK;
    }

    private Optional<Reel> reelOf(Area area) {
        Area.Place place = area.place();
        return isOnPanel(place.x().pixels(), place.y(), place.width().pixels(), place.height())
                ? Optional.of(Reels.of(area))
                : Optional.empty();
    }

    private Reply lock(DisplayCommands.LockProgram wanted) {
        if (wanted.locked() && !files.containsKey(wanted.name().text())) {
            return refuse(BxyError.NO_SUCH_FILE);
        }
        lock = Optional.of(wanted).filter(DisplayCommands.LockProgram::locked);
        return ACK;
    }

    private Reply startWrite(FileCommands.StartWrite start) {
        boolean exists = files.containsKey(start.name().text());
        if (exists && !start.overwrite()) {
            return refuse(BxyError.FILE_EXISTS);
        }
        if (start.length() > BxyFrames.MAX_FRAME_BYTES || (!exists && files.size() == MAX_FILES)) {
            return refuse(BxyError.MEMORY_FULL);
        }
        writing = Optional.of(start);
        countFlashWrite();
        return ACK;
    }

    private Reply write(PlayerCommands.WriteFile file) {
        if (writing.filter(start -> start.name().equals(file.name())
                        && start.length() == file.data().length())
                .isEmpty()) {
            return refuse(BxyError.DOWNLOAD);
        }
        writing = Optional.empty();
        try {
            List<Area> areas = file.name().isProgram()
                    ? ProgramFile.LAYOUT
                            .decode(CardFile.decode(file.data()).body())
                            .areas()
                    : List.of();
            files.put(
                    file.name().text(),
                    areas.stream().flatMap(area -> reelOf(area).stream()).toList());
        } catch (WireException e) {
            return refuse(e.field().equals("crc") ? BxyError.FILE_CRC : BxyError.FILE_TYPE);
        }
        return ACK;
    }

    private static Reply refuse(BxyError cause) {
        return new PlayerCommands.Refusal(cause);
    }
}
