package io.signfleet.drivers.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Picture;
import io.signfleet.content.PictureZone;
import io.signfleet.content.Renderer;
import io.signfleet.content.Rendering;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Upload;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.FirmwareFile;
import io.signfleet.protocol.bxk.FontFile;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;

/** Checks an operator's file and makes the card's of it, or throws a {@link ContentException}. */
final class Uploads {
    private static final Pattern FONT_NAME = Pattern.compile("[EOK][0-9A-Z][0-9]{2}");

    private Uploads() {}

    static CardFile font(Action.UploadFont upload) {
        CardFile file;
        try {
            file = CardFile.decode(bounded(upload.file()));
            FontFile.from(file);
        } catch (WireException e) {
            throw new ContentException("file", "is not a BX-K font file (" + e.getMessage() + ")");
        }
        String own = file.name().text();
        if (!FONT_NAME.matcher(own).matches()) {
            throw new ContentException("file", "is " + own + ", which is not a font");
        }
        String name = upload.name().orElse(own);
        if (!FONT_NAME.matcher(name).matches() || name.charAt(0) != own.charAt(0)) {
            throw new ContentException(
                    "name", "must be like %s: the same letter, and a number of three digits".formatted(own));
        }
        return new CardFile(file.type(), new FileName(name), file.body());
    }

    /** A library of one picture, which has the library's name. It shrinks to the panel if it must. */
    static CardFile picture(Action.UploadPicture upload, Panel panel) {
        if (!Libraries.isForOperators(upload.name())) {
            throw new ContentException("name", "must be from T000 to T899. Those above hold the pictures of programs.");
        }
        Picture picture;
        try {
            picture = Picture.decode(upload.file().bytes().toArray());
        } catch (ContentException e) {
            throw new ContentException("file", e.problem());
        }
        var box = new Box(0, 0, Math.min(picture.width(), panel.width()), Math.min(picture.height(), panel.height()));
        Rendering rendering = Renderer.render(
                PictureZone.of(picture), box, Libraries.palette(panel.colors()), Instant.EPOCH.atZone(ZoneOffset.UTC));
        var only = new PictureLibrary.Picture(
                upload.name(), Libraries.raster(rendering.pages().get(0)));
        return new PictureLibrary(List.of(only)).toFile(new FileName(upload.name()));
    }

    static FirmwareFile firmware(Action.Firmware upload, CardType type) {
        FirmwareFile file;
        try {
            file = FirmwareFile.LAYOUT.decode(bounded(upload.file()));
        } catch (WireException e) {
            throw new ContentException("file", "is not a BX-K firmware file (" + e.getMessage() + ")");
        }
        if (file.deviceType() != type.deviceType()) {
            throw new ContentException(
                    "file",
                    "is firmware for device type %02X, and a %s is %02X"
                            .formatted(file.deviceType(), type.model(), type.deviceType()));
        }
        return file;
    }

    private static Bytes bounded(Upload upload) {
        if (upload.bytes().length() > Composition.MAX_FILE_BYTES) {
            throw new ContentException(
                    "file",
                    "has %d bytes, and no card holds more than %d"
                            .formatted(upload.bytes().length(), Composition.MAX_FILE_BYTES));
        }
        return upload.bytes();
    }
}
