package io.signfleet.protocol.bxy;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CommandTable;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.OutputCommands;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import java.time.Duration;

/** Every request and reply by its code. Where BX-K has the same fields, its record is used. */
public final class BxyCommands {
    private static final Choice<Request<?>> REQUESTS = Choice.<Request<?>>of("request")
            .when(0xA105, FileCommands.StartWrite.LAYOUT)
            .when(0xA106, PlayerCommands.WriteFile.LAYOUT)
            .when(0xA203, SystemCommands.SetClock.LAYOUT)
            // Up to 100 repeats, up to 60 s apart. The player ignores "stored".
            .when(0xA20E, OutputCommands.Speak.layout(100, Duration.ofSeconds(1), 60))
            .when(0xA300, DisplayCommands.SetPower.LAYOUT)
            .when(0xA304, DisplayCommands.LockProgram.LAYOUT)
            .when(0xA306, DisplayCommands.UpdateDynamicAreas.layout(Area.RunMode.COUNTED))
            .when(0xA701, PlayerCommands.ReadPlayerStatus.LAYOUT)
            .when(0xA703, PlayerCommands.SendJson.LAYOUT);

    private static final Choice<Reply> REPLIES = Choice.<Reply>of("reply")
            .when(0xA000, Reply.Ack.LAYOUT)
            .when(0xA001, PlayerCommands.Refusal.LAYOUT)
            .when(0xA106, FileCommands.BlockWritten.LAYOUT)
            .when(0xA702, PlayerCommands.PlayerStatus.LAYOUT);

    public static final CommandTable TABLE = new CommandTable(REQUESTS, REPLIES);

    /** The body of a frame from the host. */
    public static final Codec<Commands.Call> CALL = TABLE.call();

    /** The body of a frame from a player. It refuses with a {@link PlayerCommands.Refusal}, never a BX-K NACK. */
    public static final Codec<Reply> REPLY = TABLE.reply();

    private BxyCommands() {}

    /**
     * Whether a reply is of a kind that ends this request, well or badly. The manual shows no reply to a file, so both
     * an ACK and BX-K's reply to a block count.
     */
    public static boolean settles(Reply reply, Request<?> request) {
        return reply instanceof PlayerCommands.Refusal
                || request.replyType().isInstance(reply)
                || (request instanceof PlayerCommands.WriteFile && reply instanceof FileCommands.BlockWritten);
    }
}
