package io.signfleet.drivers.fc4;

import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.BatchCommands.BatchName;
import io.signfleet.protocol.fc4.BatchCommands.CountBatches;
import io.signfleet.protocol.fc4.BatchCommands.ReadBatchName;
import io.signfleet.protocol.fc4.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.ReadDefaultBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.ReadPowerTimer;
import io.signfleet.protocol.fc4.EventCommands.ReadIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.ReadStartEvent;
import io.signfleet.protocol.fc4.EventCommands.ReadTimedEvent1;
import io.signfleet.protocol.fc4.EventCommands.ReadTimedEvent2;
import io.signfleet.protocol.fc4.FontCommands.ReadFontInfo;
import io.signfleet.protocol.fc4.LinkCommands.ReadDialIn;
import io.signfleet.protocol.fc4.LinkCommands.ReadIp;
import io.signfleet.protocol.fc4.LinkCommands.ReadMac;
import io.signfleet.protocol.fc4.LinkCommands.ReadPort;
import io.signfleet.protocol.fc4.LinkCommands.ReadSerial;
import io.signfleet.protocol.fc4.PanelCommands.ReadRefreshRate;
import io.signfleet.protocol.fc4.PanelCommands.ReadScan;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.SystemCommands.ReadClock;
import io.signfleet.protocol.fc4.SystemCommands.ReadFreeFlash;
import io.signfleet.protocol.fc4.SystemCommands.ReadLanguage;
import io.signfleet.protocol.fc4.SystemCommands.ReadTotalFlash;
import io.signfleet.protocol.fc4.SystemCommands.ReadVersion;
import io.signfleet.protocol.fc4.ZoneCommands.ZoneInfo;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a card holds. Public so that it can be written as JSON.
 *
 * @param settings the card's replies, by name. What it does not have, such as a network port or an event, is left out.
 */
public record Inspection(
        Map<String, Reply> settings,
        Map<Integer, Reply> fonts,
        List<Integer> pictures,
        List<String> batches,
        Map<Integer, ZoneInfo> zones) {
    private static final List<Request<?>> QUESTIONS = List.of(
            new ReadUid(),
            new ReadVersion(),
            new ReadTotalFlash(),
            new ReadFreeFlash(),
            new ReadClock(),
            new ReadLanguage(),
            new ReadSize(),
            new ReadScan(),
            new ReadRefreshRate(),
            new ReadBrightness(),
            new ReadDefaultBrightness(),
            new ReadPowerTimer(),
            new ReadSerial(),
            new ReadIp(),
            new ReadPort(),
            new ReadMac(),
            new ReadDialIn(),
            new ReadStartEvent(),
            new ReadIdleEvent(),
            new ReadTimedEvent1(),
            new ReadTimedEvent2());

    static Uni<Inspection> of(Session session) {
        var found = new Inspection(
                new LinkedHashMap<>(), new TreeMap<>(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        return Asking.inTurn(
                        QUESTIONS,
                        question -> session.find(question)
                                .invoke(reply -> reply.ifPresent(read -> found.settings.put(nameOf(question), read))))
                .chain(() -> CardFonts.ids(session))
                .chain(ids -> Asking.inTurn(
                        ids,
                        id -> session.find(new ReadFontInfo(id))
                                .invoke(face -> face.ifPresent(read -> found.fonts.put(id, read)))))
                .chain(() -> Pictures.ids(session).invoke(found.pictures::addAll))
                .chain(() -> session.call(new CountBatches()))
                .chain(all -> Session.each(
                                all.count(),
                                i -> session.call(new ReadBatchName(i)).map(BatchName::name))
                        .invoke(found.batches::addAll))
                .chain(() -> Delivery.zonesOn(session).invoke(found.zones::putAll))
                .replaceWith(found);
    }

    /** ReadFreeFlash gives freeFlash. */
    private static String nameOf(Request<?> question) {
        String name = question.getClass().getSimpleName().substring("Read".length());
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
