package io.signfleet.simulator.fc4;

import io.signfleet.content.Panel;
import io.signfleet.protocol.fc4.AddressCommands.Found;
import io.signfleet.protocol.fc4.AddressCommands.Ping;
import io.signfleet.protocol.fc4.AddressCommands.PingUid;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.AddressCommands.Search;
import io.signfleet.protocol.fc4.AddressCommands.SetGid;
import io.signfleet.protocol.fc4.AddressCommands.SetGidByUid;
import io.signfleet.protocol.fc4.AddressCommands.SetSearchable;
import io.signfleet.protocol.fc4.AddressCommands.Uid;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Color;
import io.signfleet.protocol.fc4.DisplayCommands;
import io.signfleet.protocol.fc4.DisplayCommands.Ink;
import io.signfleet.protocol.fc4.DisplayCommands.PowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.ReadBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.ReadBrushColor;
import io.signfleet.protocol.fc4.DisplayCommands.ReadDefaultBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.ReadDefaultBrushColor;
import io.signfleet.protocol.fc4.DisplayCommands.ReadDefaultFont;
import io.signfleet.protocol.fc4.DisplayCommands.ReadDefaultTextColor;
import io.signfleet.protocol.fc4.DisplayCommands.ReadFont;
import io.signfleet.protocol.fc4.DisplayCommands.ReadPowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.ReadTextColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrushColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultBrushColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultFont;
import io.signfleet.protocol.fc4.DisplayCommands.SetDefaultTextColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetFont;
import io.signfleet.protocol.fc4.DisplayCommands.SetPowerTimer;
import io.signfleet.protocol.fc4.DisplayCommands.SetTextColor;
import io.signfleet.protocol.fc4.FontCommands.FontId;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.LinkCommands.DialIn;
import io.signfleet.protocol.fc4.LinkCommands.Ip;
import io.signfleet.protocol.fc4.LinkCommands.Mac;
import io.signfleet.protocol.fc4.LinkCommands.Parity;
import io.signfleet.protocol.fc4.LinkCommands.Port;
import io.signfleet.protocol.fc4.LinkCommands.ReadDialIn;
import io.signfleet.protocol.fc4.LinkCommands.ReadIp;
import io.signfleet.protocol.fc4.LinkCommands.ReadMac;
import io.signfleet.protocol.fc4.LinkCommands.ReadPort;
import io.signfleet.protocol.fc4.LinkCommands.ReadSerial;
import io.signfleet.protocol.fc4.LinkCommands.Serial;
import io.signfleet.protocol.fc4.LinkCommands.SetDialIn;
import io.signfleet.protocol.fc4.LinkCommands.SetIp;
import io.signfleet.protocol.fc4.LinkCommands.SetPort;
import io.signfleet.protocol.fc4.LinkCommands.SetSerial;
import io.signfleet.protocol.fc4.LinkCommands.StopBits;
import io.signfleet.protocol.fc4.PanelCommands;
import io.signfleet.protocol.fc4.PanelCommands.Polarity;
import io.signfleet.protocol.fc4.PanelCommands.ReadDefaultScan;
import io.signfleet.protocol.fc4.PanelCommands.ReadRefreshRate;
import io.signfleet.protocol.fc4.PanelCommands.ReadScan;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.PanelCommands.RefreshRate;
import io.signfleet.protocol.fc4.PanelCommands.RowDecoder;
import io.signfleet.protocol.fc4.PanelCommands.Scan;
import io.signfleet.protocol.fc4.PanelCommands.ScreenSize;
import io.signfleet.protocol.fc4.PanelCommands.SetDefaultScan;
import io.signfleet.protocol.fc4.PanelCommands.SetRefreshRate;
import io.signfleet.protocol.fc4.PanelCommands.SetScan;
import io.signfleet.protocol.fc4.PanelCommands.SetSize;
import io.signfleet.protocol.fc4.PanelCommands.Track;
import io.signfleet.protocol.fc4.SystemCommands.ReadSilentMode;
import io.signfleet.protocol.fc4.SystemCommands.SetSilentMode;
import io.signfleet.protocol.fc4.SystemCommands.SilentMode;
import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a card knows of its links and its panel. Network settings are only kept: nothing connects to them. */
final class Settings {
    private static final int MAX_SIDE = Panel.MAX_SIDE;

    private final List<Setting<?>> all = new ArrayList<>();
    final Setting<Integer> gid = add(Frame.FACTORY_ADDRESS);
    final Setting<Integer> port = add(Port.DEFAULT);
    final Setting<Boolean> searchable = add(true);
    final Setting<Boolean> silent = add(false);
    final Setting<Integer> brightness = add(500);
    final Setting<Integer> font = add(Storage.FACTORY_FONT);
    final Setting<Color> textColor = add(Color.RED);
    final Setting<Color> brushColor = add(Color.BLACK);
    final Setting<Optional<PowerTimer>> powerTimer = add(Optional.empty());
    final Setting<ScreenSize> size;
    final Setting<Scan> scan;
    private final Setting<Integer> hertz = add(200);
    private final Setting<Serial> serial = add(new Serial(115_200, 8, Parity.NONE, StopBits.ONE));
    private final Setting<Ip> ip =
            add(new Ip(true, "192.0.2.120", "255.255.255.0", "192.0.2.1", "192.0.2.1", "0.0.0.0"));
    private final Setting<DialIn> dialIn = add(new DialIn(false, Duration.ofMinutes(1), 0, ""));

    Settings(Panel panel) {
        size = add(new ScreenSize(panel.width(), panel.height()));
        scan = add(new Scan(
                false,
                PanelCommands.Colors.valueOf(panel.colors().name()),
                4,
                4,
                8,
                RowDecoder.CHIP_138,
                new Polarity(false, false, true, false),
                0,
                0,
                Track.Z_TOP_RIGHT,
                Bytes.EMPTY));
    }

    void restart() {
        all.forEach(Setting::restart);
    }

    void reset() {
        all.forEach(Setting::reset);
    }

    void serveLinks(Handlers on, String uid) {
        on.does(Ping.class, request -> {});
        on.does(PingUid.class, request -> {});
        on.answers(ReadUid.class, request -> new Uid(uid));
        on.answers(Search.class, request -> new Found(uid, gid.get()));
        on.does(SetSearchable.class, request -> searchable.set(request.searchable()));
        on.stores(SetGid.class, request -> gid.keep(request.gid()));
        on.stores(SetGidByUid.class, request -> gid.keep(request.gid()));
        on.answers(ReadSerial.class, request -> serial.get());
        on.stores(SetSerial.class, request -> serial.keep(request.serial()));
        on.answers(ReadPort.class, request -> new Port(port.get()));
        on.stores(SetPort.class, request -> port.keep(request.port()));
        on.answers(ReadIp.class, request -> ip.get());
        on.stores(SetIp.class, request -> ip.keep(request.ip()));
        on.answers(ReadMac.class, request -> new Mac("02" + uid.substring(6).replaceAll("..", ":$0")));
        on.answers(ReadDialIn.class, request -> dialIn.get());
        on.stores(SetDialIn.class, request -> dialIn.keep(request.dialIn()));
        on.answers(ReadSilentMode.class, request -> new SilentMode(silent.get()));
        on.stores(SetSilentMode.class, request -> silent.keep(request.silent()));
    }

    void servePanel(Handlers on) {
        on.answers(ReadSize.class, request -> size.get());
        on.stores(SetSize.class, request -> {
            Refusal.unless(request.width() <= MAX_SIDE && request.height() <= MAX_SIDE, CardError.OUT_OF_RANGE);
            size.keep(new ScreenSize(request.width(), request.height()));
        });
        on.answers(ReadDefaultScan.class, request -> scan.saved());
        on.stores(SetDefaultScan.class, request -> scan.setDefault(request.scan()));
        on.answers(ReadScan.class, request -> scan.get());
        on.does(SetScan.class, request -> scan.set(request.scan()));
        on.answers(ReadRefreshRate.class, request -> new RefreshRate(hertz.get()));
        on.stores(SetRefreshRate.class, request -> hertz.keep(request.hertz()));
        on.answers(
                ReadPowerTimer.class,
                request -> powerTimer.get().orElseThrow(() -> new Refusal(CardError.POWER_TIMER_NOT_SET)));
        on.stores(SetPowerTimer.class, request -> powerTimer.keep(Optional.of(request.timer())));
        on.answers(ReadDefaultBrightness.class, request -> new DisplayCommands.Brightness(brightness.saved()));
        on.stores(SetDefaultBrightness.class, request -> brightness.setDefault(request.level()));
        on.answers(ReadBrightness.class, request -> new DisplayCommands.Brightness(brightness.get()));
        on.does(SetBrightness.class, request -> brightness.set(request.level()));
    }

    void serveDrawing(Handlers on, Storage storage) {
        on.answers(ReadDefaultFont.class, request -> new FontId(font.saved()));
        on.stores(SetDefaultFont.class, request -> font.setDefault(storage.requireFont(request.font())));
        on.answers(ReadFont.class, request -> new FontId(font.get()));
        on.does(SetFont.class, request -> font.set(storage.requireFont(request.font())));
        on.answers(ReadDefaultTextColor.class, request -> new Ink(textColor.saved()));
        on.stores(SetDefaultTextColor.class, request -> textColor.setDefault(request.color()));
        on.answers(ReadTextColor.class, request -> new Ink(textColor.get()));
        on.does(SetTextColor.class, request -> textColor.set(request.color()));
        on.answers(ReadDefaultBrushColor.class, request -> new Ink(brushColor.saved()));
        on.stores(SetDefaultBrushColor.class, request -> brushColor.setDefault(request.color()));
        on.answers(ReadBrushColor.class, request -> new Ink(brushColor.get()));
        on.does(SetBrushColor.class, request -> brushColor.set(request.color()));
    }

    private <T> Setting<T> add(T factory) {
        var setting = new Setting<T>(factory);
        all.add(setting);
        return setting;
    }
}
