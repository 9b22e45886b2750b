package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static java.util.Objects.requireNonNull;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.SortedMap;

/**
 * Every request and reply by its code, and the frame bodies that carry them.
 *
 * <pre>
 * request: | code (2)          | fields |
 * reply:   | code + 0x8000 (2) | error (2) | fields, if the error is 0 |
 * </pre>
 */
public final class Commands {
    static final int REPLY_BIT = 0x8000;

    private static final CommandTable TABLE = CommandTable.EMPTY
            .when(0x0001, AddressCommands.Ping.LAYOUT)
            .when(0x0002, AddressCommands.SetGid.LAYOUT)
            .when(0x0003, AddressCommands.ReadUid.LAYOUT, AddressCommands.Uid.LAYOUT)
            .when(0x0004, AddressCommands.PingUid.LAYOUT)
            .when(0x0005, AddressCommands.SetGidByUid.LAYOUT)
            .when(0x0006, LinkCommands.ReadSerial.LAYOUT, LinkCommands.Serial.LAYOUT)
            .when(0x0007, LinkCommands.SetSerial.LAYOUT)
            .when(0x0009, LinkCommands.ReadPort.LAYOUT, LinkCommands.Port.LAYOUT)
            .when(0x000A, LinkCommands.SetPort.LAYOUT)
            .when(0x000B, LinkCommands.ReadIp.LAYOUT, LinkCommands.Ip.LAYOUT)
            .when(0x000C, LinkCommands.SetIp.LAYOUT)
            .when(0x0013, LinkCommands.ReadMac.LAYOUT, LinkCommands.Mac.LAYOUT)
            .when(0x0015, LinkCommands.ReadDialIn.LAYOUT, LinkCommands.DialIn.LAYOUT)
            .when(0x0016, LinkCommands.SetDialIn.LAYOUT)
            .when(0x001D, AddressCommands.Search.LAYOUT, AddressCommands.Found.LAYOUT)
            .when(0x001E, AddressCommands.SetSearchable.LAYOUT)
            .when(0x001F, PanelCommands.ReadSize.LAYOUT, PanelCommands.ScreenSize.LAYOUT)
            .when(0x0020, PanelCommands.SetSize.LAYOUT)
            .when(0x0023, PanelCommands.ReadDefaultScan.LAYOUT, PanelCommands.Scan.LAYOUT)
            .when(0x0024, PanelCommands.SetDefaultScan.LAYOUT)
            .when(0x0025, PanelCommands.ReadScan.LAYOUT, PanelCommands.Scan.LAYOUT)
            .when(0x0026, PanelCommands.SetScan.LAYOUT)
            .when(0x0027, PanelCommands.ReadRefreshRate.LAYOUT, PanelCommands.RefreshRate.LAYOUT)
            .when(0x0028, PanelCommands.SetRefreshRate.LAYOUT)
            .when(0x0035, DisplayCommands.ReadDefaultBrightness.LAYOUT, DisplayCommands.Brightness.LAYOUT)
            .when(0x0036, DisplayCommands.SetDefaultBrightness.LAYOUT)
            .when(0x0037, DisplayCommands.ReadBrightness.LAYOUT, DisplayCommands.Brightness.LAYOUT)
            .when(0x0038, DisplayCommands.SetBrightness.LAYOUT)
            .when(0x003D, DisplayCommands.ReadDefaultFont.LAYOUT, FontCommands.FontId.LAYOUT)
            .when(0x003E, DisplayCommands.SetDefaultFont.LAYOUT)
            .when(0x003F, DisplayCommands.ReadFont.LAYOUT, FontCommands.FontId.LAYOUT)
            .when(0x0040, DisplayCommands.SetFont.LAYOUT)
            .when(0x0041, DisplayCommands.ReadDefaultTextColor.LAYOUT, DisplayCommands.Ink.LAYOUT)
            .when(0x0042, DisplayCommands.SetDefaultTextColor.LAYOUT)
            .when(0x0043, DisplayCommands.ReadTextColor.LAYOUT, DisplayCommands.Ink.LAYOUT)
            .when(0x0044, DisplayCommands.SetTextColor.LAYOUT)
            .when(0x0049, DisplayCommands.ReadDefaultBrushColor.LAYOUT, DisplayCommands.Ink.LAYOUT)
            .when(0x004A, DisplayCommands.SetDefaultBrushColor.LAYOUT)
            .when(0x004B, DisplayCommands.ReadBrushColor.LAYOUT, DisplayCommands.Ink.LAYOUT)
            .when(0x004C, DisplayCommands.SetBrushColor.LAYOUT)
            .when(0x0051, SystemCommands.ReadLanguage.LAYOUT, SystemCommands.Language.LAYOUT)
            .when(0x0065, SystemCommands.ReadClock.LAYOUT, SystemCommands.ClockReading.LAYOUT)
            .when(0x0066, SystemCommands.SetClock.LAYOUT)
            .when(0x006D, SystemCommands.ReadVersion.LAYOUT, SystemCommands.Version.LAYOUT)
            .when(0x0071, SystemCommands.ReadFreeFlash.LAYOUT, SystemCommands.Flash.LAYOUT)
            .when(0x0072, SystemCommands.ReadTotalFlash.LAYOUT, SystemCommands.Flash.LAYOUT)
            .when(0x0076, SystemCommands.ReadSilentMode.LAYOUT, SystemCommands.SilentMode.LAYOUT)
            .when(0x0077, SystemCommands.SetSilentMode.LAYOUT)
            .when(0x0078, DisplayCommands.ReadPowerTimer.LAYOUT, DisplayCommands.PowerTimer.LAYOUT)
            .when(0x0079, DisplayCommands.SetPowerTimer.LAYOUT)
            .when(0x007A, DisplayCommands.SetPower.LAYOUT)
            .when(0x007B, SystemCommands.Restart.LAYOUT)
            .when(0x0096, SystemCommands.WriteFirmware.LAYOUT)
            .when(0x0097, SystemCommands.ResetSettings.LAYOUT)
            .when(0x0098, SystemCommands.ResetEverything.LAYOUT)
            .when(0x0100, FontCommands.CountFonts.LAYOUT, FontCommands.FontCount.LAYOUT)
            .when(0x0101, FontCommands.ReadFontId.LAYOUT, FontCommands.FontId.LAYOUT)
            .when(0x0102, FontCommands.ReadFontInfo.LAYOUT, Typeface.LAYOUT)
            .when(0x0103, FontCommands.FindFont.LAYOUT)
            .when(0x0104, FontCommands.WriteFont.LAYOUT)
            .when(0x0105, FontCommands.DeleteFont.LAYOUT)
            .when(0x0107, FontCommands.ReadFontDetails.LAYOUT, FontCommands.FontDetails.LAYOUT)
            .when(0x0200, DrawCommands.ClearScreen.LAYOUT)
            .when(0x0204, DrawCommands.DrawPoints.LAYOUT)
            .when(0x0210, DrawCommands.DrawLine.LAYOUT)
            .when(0x021C, DrawCommands.FillBox.LAYOUT)
            .when(0x0238, DrawCommands.DrawText.LAYOUT)
            .when(0x0240, DrawCommands.DrawPicture.LAYOUT)
            .when(0x0244, DrawCommands.ShiftLeft.LAYOUT)
            .when(0x0245, DrawCommands.ShiftRight.LAYOUT)
            .when(0x0246, DrawCommands.ShiftUp.LAYOUT)
            .when(0x0247, DrawCommands.ShiftDown.LAYOUT)
            .when(0x0300, ZoneCommands.CountZones.LAYOUT, ZoneCommands.ZoneCount.LAYOUT)
            .when(0x0301, ZoneCommands.ReadZoneId.LAYOUT, ZoneCommands.ZoneId.LAYOUT)
            .when(0x0302, ZoneCommands.ReadZone.LAYOUT, ZoneCommands.ZoneInfo.LAYOUT)
            .when(0x0303, ZoneCommands.CreateZone.LAYOUT)
            .when(0x0304, ZoneCommands.ChangeZone.LAYOUT)
            .when(0x0305, ZoneCommands.DeleteZone.LAYOUT)
            .when(0x030A, ZoneCommands.ReadProgress.LAYOUT, ZoneCommands.Progress.LAYOUT)
            .when(0x030B, ProgramCommands.ReadPlaying.LAYOUT, ProgramCommands.Playing.LAYOUT)
            .when(0x030D, ProgramCommands.ListPrograms.LAYOUT, ProgramCommands.ProgramList.LAYOUT)
            .when(0x030E, ProgramCommands.ReadProgram.LAYOUT, ProgramCommands.ZoneProgram.LAYOUT)
            .when(0x030F, ProgramCommands.DeletePrograms.LAYOUT)
            .when(0x0310, ProgramCommands.PlayText.LAYOUT)
            .when(0x0312, ProgramCommands.PlayPicture.LAYOUT)
            .when(0x0316, ProgramCommands.PlaySimpleClock.LAYOUT)
            .when(0x0317, ProgramCommands.PlayDigitalClock.LAYOUT)
            .when(0x0319, ProgramCommands.PlayCountdown.LAYOUT)
            .when(0x031A, ProgramCommands.PlayCountUp.LAYOUT)
            .when(0x0327, ProgramCommands.PlayMovingClock.LAYOUT)
            .when(0x0400, EventCommands.ReadStartEvent.LAYOUT, EventCommands.StartEvent.LAYOUT)
            .when(0x0401, EventCommands.SetStartEvent.LAYOUT)
            .when(0x0402, EventCommands.EnableStartEvent.LAYOUT)
            .when(0x0403, EventCommands.ClearStartEvent.LAYOUT)
            .when(0x0404, EventCommands.ReadIdleEvent.LAYOUT, EventCommands.IdleEvent.LAYOUT)
            .when(0x0405, EventCommands.SetIdleEvent.LAYOUT)
            .when(0x0406, EventCommands.EnableIdleEvent.LAYOUT)
            .when(0x0407, EventCommands.ClearIdleEvent.LAYOUT)
            .when(0x0410, EventCommands.ReadTimedEvent1.LAYOUT, EventCommands.TimedEvent.LAYOUT)
            .when(0x0411, EventCommands.SetTimedEvent1.LAYOUT)
            .when(0x0412, EventCommands.EnableTimedEvent1.LAYOUT)
            .when(0x0413, EventCommands.ClearTimedEvent1.LAYOUT)
            .when(0x0414, EventCommands.ReadTimedEvent2.LAYOUT, EventCommands.TimedEvent.LAYOUT)
            .when(0x0415, EventCommands.SetTimedEvent2.LAYOUT)
            .when(0x0416, EventCommands.EnableTimedEvent2.LAYOUT)
            .when(0x0417, EventCommands.ClearTimedEvent2.LAYOUT)
            .when(0x0500, BatchCommands.CountBatches.LAYOUT, BatchCommands.BatchCount.LAYOUT)
            .when(0x0501, BatchCommands.ReadBatchName.LAYOUT, BatchCommands.BatchName.LAYOUT)
            .when(0x0502, BatchCommands.ReadBatch.LAYOUT, BatchCommands.BatchPart.LAYOUT)
            .when(0x0503, BatchCommands.FindBatch.LAYOUT)
            .when(0x0504, BatchCommands.WriteBatch.LAYOUT)
            .when(0x0505, BatchCommands.DeleteBatch.LAYOUT)
            .when(0x0506, BatchCommands.RenameBatch.LAYOUT)
            .when(0x0507, BatchCommands.RunBatch.LAYOUT)
            .when(0x0508, BatchCommands.LoopBatch.LAYOUT)
            .when(0x0600, PictureCommands.CountPictures.LAYOUT, PictureCommands.PictureCount.LAYOUT)
            .when(0x0601, PictureCommands.ReadPictureId.LAYOUT, PictureCommands.PictureId.LAYOUT)
            .when(0x0602, PictureCommands.ReadPictureInfo.LAYOUT, PictureCommands.PictureInfo.LAYOUT)
            .when(0x0603, PictureCommands.FindPicture.LAYOUT)
            .when(0x0604, PictureCommands.WritePicture.LAYOUT)
            .when(0x0605, PictureCommands.DeletePicture.LAYOUT)
            .when(0x0700, SpeechCommands.Speak.LAYOUT)
            .when(0x0701, SpeechCommands.StopSpeech.LAYOUT)
            .when(0x0702, SpeechCommands.PauseSpeech.LAYOUT)
            .when(0x0703, SpeechCommands.ResumeSpeech.LAYOUT)
            .when(0x0704, SpeechCommands.ReadSpeechState.LAYOUT, SpeechCommands.SpeechState.LAYOUT)
            .when(0x0705, SpeechCommands.SleepSpeech.LAYOUT)
            .when(0x0706, SpeechCommands.WakeSpeech.LAYOUT)
            .when(0x0707, SpeechCommands.SetVolume.LAYOUT)
            .when(0x0710, SystemCommands.SetOutput.LAYOUT);

    /** The body of a frame from the host. */
    public static final Codec<Request<?>> REQUEST =
            Codec.of(Commands::readRequest, TABLE.requests().after(U16)::write);

    /** The body of a frame from a card. */
    public static final Codec<Answer> ANSWER = Codec.of(Commands::readAnswer, Commands::writeAnswer);

    private Commands() {}

    /** A reply, and the code of the request that it answers. A refusal may answer a code that is not in the table. */
    public record Answer(int code, Reply reply) {}

    /** Every request's record, by its code. */
    public static SortedMap<Integer, Class<?>> requests() {
        return TABLE.requests().types();
    }

    public static boolean isRequest(int code) {
        return TABLE.requests().knows(code);
    }

    /** Whether a frame's body starts with the code of a reply. */
    public static boolean isReply(Bytes body) {
        return body.length() >= 2 && U16.read(new WireReader(body)) >= REPLY_BIT;
    }

    public static int codeOf(Request<?> request) {
        return TABLE.requests().codeOf(request);
    }

    /** The record in which a card grants the request with this code. */
    public static Class<? extends Reply> replyType(int code) {
        return requireNonNull(TABLE.replyTo(code).types().get(CommandTable.SUCCESS))
                .asSubclass(Reply.class);
    }

    private static Request<?> readRequest(WireReader in) {
        int code = U16.read(in);
        if (!isRequest(code)) {
            throw new WireException("%04X is not a known request".formatted(code));
        }
        return TABLE.requests().fieldsOf(code).read(in);
    }

    private static Answer readAnswer(WireReader in) {
        int code = U16.read(in) - REPLY_BIT;
        if (code < 0) {
            throw new WireException("%04X is not a reply".formatted(code + REPLY_BIT));
        }
        Bytes rest = REST.read(in);
        boolean refused = U16.read(new WireReader(rest)) != CommandTable.SUCCESS;
        return new Answer(
                code,
                refused
                        ? Reply.Nack.LAYOUT.decode(rest)
                        : TABLE.replyTo(code).after(U16).decode(rest));
    }

    private static void writeAnswer(Answer answer, WireWriter out) {
        if (answer.code() < 0 || answer.code() >= REPLY_BIT) {
            throw new WireException("code", answer.code() + " is not a request's code");
        }
        U16.write(answer.code() + REPLY_BIT, out);
        if (answer.reply() instanceof Reply.Nack nack) {
            Reply.Nack.LAYOUT.write(nack, out);
        } else {
            TABLE.replyTo(answer.code()).after(U16).write(answer.reply(), out);
        }
    }
}
