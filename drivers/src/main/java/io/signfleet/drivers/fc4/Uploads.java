package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.ContentException;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.Picture;
import io.signfleet.content.PictureZone;
import io.signfleet.content.Pixels;
import io.signfleet.content.Renderer;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.support.InUse;
import io.signfleet.protocol.fc4.BatchCommands.DeleteBatch;
import io.signfleet.protocol.fc4.BatchCommands.ReadBatch;
import io.signfleet.protocol.fc4.BatchFile;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.FontCommands.DeleteFont;
import io.signfleet.protocol.fc4.FontCommands.ReadFontInfo;
import io.signfleet.protocol.fc4.FontCommands.WriteFont;
import io.signfleet.protocol.fc4.FontFile;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.wire.Bytes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** Fonts, pictures, batch files and firmware that an operator brings. */
final class Uploads {
    private static final int MAX_FONT_ID = 254;

    /** The flash of the manual's example card. */
    private static final int MAX_FIRMWARE_BYTES = 4 * 1024 * 1024;

    private static final InUse<Action.UploadFont, List<WriteFont>> FONTS = new InUse<>();
    private static final InUse<Action.Firmware, List<? extends Request<?>>> FIRMWARE = new InUse<>();

    private Uploads() {}

    static Maintenance.Task font(Action.UploadFont action) {
        int id = number(action.name().orElse(""), MAX_FONT_ID);
        int height = Maintenance.blaming(
                        "file", () -> FontFile.CODEC.decode(action.file().bytes()))
                .typeface()
                .height();
        // The file goes as it came: its header may hold more than we read.
        return Maintenance.task(job -> FileTransfer.send(
                        job.session(),
                        FONTS.get(action, () -> fontPackets(id, action.file().bytes())),
                        Optional.of(new DeleteFont(id)),
                        job.progress())
                .chain(() -> job.session().call(new ReadFontInfo(id)))
                .invoke(face -> Refusals.confirm(face.height() == height, "the font")));
    }

    /** A picture keeps its size unless it is larger than the panel. */
    static Maintenance.Task picture(Action.UploadPicture action, Panel panel) {
        int id = number(action.name(), Pictures.FIRST_ID - 1);
        Picture picture;
        try {
            picture = Picture.decode(action.file().bytes().toArray());
        } catch (ContentException e) {
            throw new ContentException("file", e.problem());
        }
        var box = new Box(0, 0, Math.min(picture.width(), panel.width()), Math.min(picture.height(), panel.height()));
        Pixels pixels = Renderer.render(
                        PictureZone.of(picture),
                        box,
                        Palette.onOff(panel.colors()),
                        Instant.EPOCH.atZone(ZoneOffset.UTC))
                .pages()
                .get(0);
        return Maintenance.task(job ->
                Pictures.store(job.session(), id, BmpFile.of(box.width(), box.height(), pixels::get), job.progress()));
    }

    static Maintenance.Task firmware(Action.Firmware action) {
        Bytes image = action.file().bytes();
        Maintenance.require(
                image.length() > 0 && image.length() <= MAX_FIRMWARE_BYTES, "file", "must have from 1 byte to 4 MB");
        return Maintenance.task(job -> FileTransfer.send(
                job.session(), FIRMWARE.get(action, () -> Transfer.firmware(image)), Optional.empty(), job.progress()));
    }

    /** @param field the setting that the requests came in */
    static Maintenance.Task batch(String name, BatchFile file, String field) {
        DeleteBatch delete = Maintenance.checked("name", new DeleteBatch(name));
        Bytes bytes = Maintenance.blaming(field, () -> BatchFile.CODEC.encode(file));
        var end = new Transfer.End(bytes.length(), Transfer.crc(bytes));
        return Maintenance.task(job -> FileTransfer.send(
                        job.session(), Transfer.batch(name, file), Optional.of(delete), job.progress())
                .chain(() -> job.session().call(new ReadBatch(Optional.of(bytes.length()), name)))
                .invoke(read -> Refusals.confirm(read.packet().equals(end), "the batch file")));
    }

    private static List<WriteFont> fontPackets(int id, Bytes file) {
        return Transfer.packets(file).stream()
                .map(packet ->
                        new WriteFont(packet, packet instanceof Transfer.Start ? Optional.of(id) : Optional.empty()))
                .toList();
    }

    private static int number(String name, int most) {
        int number = name.matches("[0-9]{1,5}") ? Integer.parseInt(name) : 0;
        Maintenance.require(number >= 1 && number <= most, "name", "must be a number from 1 to " + most + " on an FC4");
        return number;
    }
}
