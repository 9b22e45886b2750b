package io.signfleet.simulator.bxk;

import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ConfigurationFile;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.OutputCommands;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.bxk.SystemCommands.Ping;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.simulator.SimulatedCard;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A BX-K card. It runs no timer of its own: whatever depends on time is worked out when asked for. */
public final class BxkCard implements SimulatedCard {
    private static final int REMEMBERED_REQUESTS = 256;

    private final Setup setup;
    private final Network network;
    private final Queries queries;
    private final Outputs outputs = new Outputs();
    private final InstantSource time;
    private final CardClock clock;
    private final PowerSwitch panelSwitch;
    private final Flash flash;
    private final Downloads downloads;
    private final DynamicAreas dynamicAreas;
    private final Deque<Object> requests = new ArrayDeque<>();

    private SetBrightness brightness = SetBrightness.fixed(SetBrightness.MAX_LEVEL);
    private boolean powered = true;
    private boolean oldFirmware;

    BxkCard(Hardware hardware, InstantSource time) {
        setup = new Setup(hardware);
        network = new Network(hardware);
        this.time = time;
        clock = new CardClock(time);
        panelSwitch = new PowerSwitch(clock);
        flash = new Flash(time);
        downloads = new Downloads(hardware.type(), flash, setup);
        queries = new Queries(flash, setup, network);
        dynamicAreas = new DynamicAreas(time, flash);
    }

    /** From now on it reads no files back and knows no font details, has no barcode or NetID in its status, and replies in the old form. */
    public synchronized void oldFirmware() {
        oldFirmware = true;
    }

    public synchronized void removeFont(String name) {
        flash.delete(new FileName(name));
    }

    /** Adds one of the manual's standard fonts: E000 to E002, or O000 to O002. */
    public synchronized void installFont(String name) {
        flash.install(new FileName(name));
    }

    /** Sets the room for files, beside the installed fonts. */
    public synchronized void flashBytes(int bytes) {
        flash.capacity(bytes);
    }

    /** Spoils a byte in each of the next files that arrive in full, so that they fail their CRC. */
    public synchronized void damageNextFiles(int count) {
        downloads.damageNext(count);
    }

    /** Stores a full-screen program, as the vendor's tool might have. It does not count as a flash write. */
    public synchronized void storeForeignProgram(String name, String text) {
        flash.store(ForeignProgram.of(new FileName(name), text, hardware()));
    }

    @Override
    public Pixels panel() {
        return show().draw();
    }

    @Override
    public List<String> texts() {
        return show().texts();
    }

    @Override
    public boolean cutsText() {
        return show().cutsText();
    }

    @Override
    public synchronized int brightness() {
        return brightness.timed() ? brightness.halfHours().orElseThrow().get(clock.halfHour()) : brightness.level();
    }

    @Override
    public synchronized boolean isOn() {
        return powered && panelSwitch.isOn();
    }

    @Override
    public synchronized LocalDateTime clock() {
        return clock.now();
    }

    @Override
    public synchronized void setClock(LocalDateTime now) {
        panelSwitch.catchUp();
        clock.set(now);
        panelSwitch.catchUp();
    }

    @Override
    public synchronized int flashWrites() {
        return downloads.begun();
    }

    @Override
    public synchronized List<String> files() {
        return flash.names();
    }

    @Override
    public synchronized List<Object> requests() {
        return List.copyOf(requests);
    }

    @Override
    public synchronized void wipePrograms() {
        flash.deletePrograms();
    }

    @Override
    public synchronized List<String> spoken() {
        return outputs.spoken();
    }

    /** By number, from 1. */
    public synchronized List<Integer> closedRelays() {
        return outputs.closed();
    }

    public synchronized NetworkCommands.SetNetwork network() {
        return network.settings();
    }

    public synchronized ConfigurationFile configuration() {
        return setup.configuration();
    }

    public synchronized String firmwareVersion() {
        return setup.firmware().version();
    }

    synchronized Hardware hardware() {
        return setup.hardware();
    }

    synchronized void listenOn(int port) {
        network.listenOn(port);
    }

    synchronized NetworkCommands.Heartbeat heartbeat() {
        return queries.heartbeat(oldFirmware);
    }

    synchronized boolean hasOldFirmware() {
        return oldFirmware;
    }

    synchronized void power(boolean present) {
        if (present != powered) {
            powered = present;
            restart();
        }
    }

    private void restart() {
        panelSwitch.restart();
        dynamicAreas.clear();
        downloads.abandon();
        outputs.reset();
        flash.restart();
    }

    synchronized void record(Object request) {
        if (requests.size() == REMEMBERED_REQUESTS) {
            requests.removeFirst();
        }
        requests.addLast(request);
    }

    synchronized Reply carryOut(Request<?> request, boolean overlay) {
        record(request);
        if (request instanceof ReadStatus) {
            return status();
        } else if (request instanceof WriteBlock block) {
            return downloads.write(block);
        }
        Optional<Reply> answer = queries.answer(request, oldFirmware);
        if (answer.isPresent()) {
            return answer.get();
        }
        CardError error = obey(request, overlay);
        return error == CardError.NONE ? new Reply.Ack() : new Reply.Nack(error);
    }

    private CardError obey(Request<?> request, boolean overlay) {
        if (request instanceof StartWrite start) {
            return downloads.start(start);
        } else if (request instanceof DeleteFiles delete) {
            return flash.deleteAll(delete.names());
        } else if (request instanceof UpdateDynamicAreas update) {
            return dynamicAreas.update(update, overlay);
        } else if (request instanceof SetClock set) {
            panelSwitch.catchUp();
            return clock.correct(set.time());
        } else if (request instanceof SetBrightness set) {
            brightness = set;
        } else if (request instanceof SetPower set) {
            panelSwitch.force(set.on());
        } else if (request instanceof DisplayCommands.SetPowerTimers set) {
            panelSwitch.setTimers(set.timers());
        } else if (request instanceof DisplayCommands.CancelPowerTimers) {
            panelSwitch.setTimers(List.of());
        } else if (request instanceof DisplayCommands.LockProgram lock) {
            return flash.lock(lock);
        } else if (request instanceof DisplayCommands.ClearScreen) {
            dynamicAreas.clear();
        } else if (!(request instanceof Ping)) {
            return maintain(request);
        }
        return CardError.NONE;
    }

    private CardError maintain(Request<?> request) {
        CardType type = hardware().type();
        if (request instanceof FileCommands.Format) {
            flash.format();
        } else if (request instanceof SystemCommands.EraseAndRestart) {
            flash.format();
            restart();
        } else if (request instanceof SystemCommands.ActivateFirmware activate) {
            return activate(activate.name());
        } else if (request instanceof SetupCommands.SetAddress set) {
            setup.address(set.address());
        } else if (request instanceof SetupCommands.WriteCustomer write) {
            return setup.label(write);
        } else if (request instanceof OutputCommands.Speak speak && type.speaks()) {
            outputs.say(speak.utterance());
        } else if (request instanceof OutputCommands.SetRelays set && type.hasRelays()) {
            return outputs.set(set.relays());
        } else if (request instanceof NetworkCommands.SetNetwork set && type.hasEthernet()) {
            network.set(set);
        } else if (request instanceof NetworkCommands.SetMac set && type.hasEthernet()) {
            network.mac(set.mac());
        } else {
            return CardError.UNKNOWN_COMMAND;
        }
        return CardError.NONE;
    }

    private CardError activate(FileName name) {
        Optional<StoredFile.OfFirmware> file = flash.firmware(name);
        if (file.isEmpty()) {
            return CardError.NO_SUCH_FILE;
        }
        setup.run(file.get());
        restart();
        return CardError.NONE;
    }

    private Status status() {
        return new Status(
                panelSwitch.isOn(),
                brightness(),
                Optional.of(clock.now()),
                flash.programs().size(),
                show().playing(),
                false,
                0,
                dynamicAreas.ids(),
                oldFirmware ? Optional.empty() : Optional.of(hardware().barcode()),
                oldFirmware
                        ? Optional.empty()
                        : Optional.of(
                                network.settings().dialIn() ? network.settings().netId() : ""));
    }

    /** A snapshot, so that drawing holds no lock that the event loop needs. */
    private synchronized Show show() {
        var stage = new Stage(hardware(), flash.fonts(), flash.libraries(), clock.now());
        boolean programsShow = isOn() && !dynamicAreas.hidePrograms();
        return new Show(
                stage,
                programsShow ? flash.inRotation() : List.of(),
                flash.playStart(),
                isOn() ? dynamicAreas.all() : List.of(),
                time.instant());
    }
}
