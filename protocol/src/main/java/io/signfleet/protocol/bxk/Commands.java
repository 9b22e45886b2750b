package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;

/** Every request and reply by its code. Of the manuals' 44 commands, one is the card's to send: the heartbeat. */
public final class Commands {
    private static final Choice<Request<?>> REQUESTS = Choice.<Request<?>>of("request")
            .when(0xA100, FileCommands.Format.LAYOUT)
            .when(0xA101, FileCommands.DeleteFiles.LAYOUT)
            .when(0xA102, SystemCommands.ReadStatus.LAYOUT)
            .when(0xA105, FileCommands.StartWrite.LAYOUT)
            .when(0xA106, FileCommands.WriteBlock.LAYOUT)
            .when(0xA107, FileCommands.BeginFiles.LAYOUT)
            .when(0xA108, FileCommands.EndFiles.LAYOUT)
            .when(0xA109, SetupCommands.WriteCustomer.LAYOUT)
            .when(0xA10A, FileCommands.ReadFileInfo.LAYOUT)
            .when(0xA10B, FileCommands.ReadBlock.LAYOUT)
            .when(0xA200, SystemCommands.Ping.LAYOUT)
            .when(0xA201, SystemCommands.EraseAndRestart.LAYOUT)
            .when(0xA203, SystemCommands.SetClock.LAYOUT)
            .when(0xA204, SystemCommands.ReadFirmware.LAYOUT)
            .when(0xA205, SystemCommands.ActivateFirmware.LAYOUT)
            .when(0xA206, SetupCommands.SetAddress.LAYOUT)
            .when(0xA207, SetupCommands.ReadAddress.LAYOUT)
            .when(0xA208, SetupCommands.ShowCardInfo.LAYOUT)
            .when(0xA209, FontCommands.ReadFonts.LAYOUT)
            .when(0xA20A, SetupCommands.ReadParameters.LAYOUT)
            .when(0xA20B, SetupCommands.ReadCustomer.LAYOUT)
            .when(0xA20C, SetupCommands.SetPrompts.LAYOUT)
            .when(0xA20D, SetupCommands.DeletePrompts.LAYOUT)
            .when(0xA20E, OutputCommands.Speak.LAYOUT)
            .when(0xA20F, OutputCommands.ConfigureRelays.LAYOUT)
            .when(0xA210, OutputCommands.SetRelayPins.LAYOUT)
            .when(0xA211, FontCommands.ReadFontDetails.LAYOUT)
            .when(0xA212, OutputCommands.SetRelays.LAYOUT)
            .when(0xA300, DisplayCommands.SetPower.LAYOUT)
            .when(0xA301, DisplayCommands.SetPowerTimers.LAYOUT)
            .when(0xA302, DisplayCommands.SetBrightness.LAYOUT)
            .when(0xA304, DisplayCommands.LockProgram.LAYOUT)
            .when(0xA306, DisplayCommands.UpdateDynamicAreas.LAYOUT)
            .when(0xA308, DisplayCommands.CancelPowerTimers.LAYOUT)
            .when(0xA310, DisplayCommands.ClearScreen.LAYOUT)
            .when(0xA401, SpecialAreaCommands.SetSpecialArea.LAYOUT)
            .when(0xA402, SpecialAreaCommands.WritePage.LAYOUT)
            .when(0xA403, SpecialAreaCommands.WriteBitmap.LAYOUT)
            .when(0xA404, SpecialAreaCommands.DeleteSpecialArea.LAYOUT)
            .when(0xA405, NetworkCommands.SetNetwork.LAYOUT)
            .when(0xA406, NetworkCommands.SetMac.LAYOUT)
            .when(0xA407, NetworkCommands.Search.LAYOUT)
            .when(0xA409, SpecialAreaCommands.DeletePage.LAYOUT);

    private static final Choice<Reply> REPLIES = Choice.<Reply>of("reply")
            .when(0xA000, Reply.Ack.LAYOUT)
            .when(0xA001, Reply.Nack.LAYOUT)
            .when(0xA102, SystemCommands.Status.LAYOUT)
            .when(0xA106, FileCommands.BlockWritten.LAYOUT)
            .when(0xA18A, FileCommands.FileInfo.LAYOUT)
            .when(0xA18B, FileCommands.Block.LAYOUT)
            .when(0xA204, SystemCommands.Firmware.LAYOUT)
            .when(0xA207, SetupCommands.CardAddress.LAYOUT)
            .when(0xA209, FontCommands.Fonts.LAYOUT)
            .when(0xA20A, SetupCommands.Parameters.LAYOUT)
            .when(0xA20B, SetupCommands.Customer.LAYOUT)
            .when(0xA211, FontCommands.FontDetails.LAYOUT)
            .when(0xA408, NetworkCommands.Heartbeat.LAYOUT);

    public static final CommandTable TABLE = new CommandTable(REQUESTS, REPLIES);

    /** The body of a frame from the host. */
    public static final Codec<Call> CALL = TABLE.call();

    /** The body of a frame from a card. */
    public static final Codec<Reply> REPLY = TABLE.reply();

    private Commands() {}

    /** A request, and whether the card is to answer it. */
    public record Call(Request<?> request, boolean replyWanted) {}

    /** Whether a request has this code, given as group and command: {@code 0xA200}. */
    public static boolean isRequest(int code) {
        return REQUESTS.knows(code);
    }

    /** Whether a frame's body starts with the code of a known reply. */
    public static boolean isReply(Bytes body) {
        return TABLE.isReply(body);
    }
}
