package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.PICTURE;
import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.Optional;

/** The pictures in flash. An index counts them from 0; an id, from 1 to 65,534, names one. */
public final class PictureCommands {
    private PictureCommands() {}

    public record CountPictures() implements Request<PictureCount> {
        static final Layout<CountPictures> LAYOUT =
                Layout.of(CountPictures.class).build();
    }

    public record PictureCount(int count) implements Reply {
        static final Layout<PictureCount> LAYOUT =
                Layout.of(PictureCount.class).field("count", U16).build();
    }

    public record ReadPictureId(int index) implements Request<PictureId> {
        static final Layout<ReadPictureId> LAYOUT =
                Layout.of(ReadPictureId.class).field("index", U16).build();
    }

    public record PictureId(int picture) implements Reply {
        static final Layout<PictureId> LAYOUT =
                Layout.of(PictureId.class).field("picture", PICTURE).build();
    }

    public record ReadPictureInfo(int picture) implements Request<PictureInfo> {
        static final Layout<ReadPictureInfo> LAYOUT =
                Layout.of(ReadPictureInfo.class).field("picture", PICTURE).build();
    }

    /** The BITMAPINFOHEADER of a BMP file. A negative height means that the top row comes first. */
    public record PictureInfo(
            int width,
            int height,
            int bitsPerPixel,
            int compression,
            int imageBytes,
            int xPixelsPerMetre,
            int yPixelsPerMetre,
            int colorsUsed,
            int colorsImportant)
            implements Reply {
        static final Layout<PictureInfo> LAYOUT = Layout.of(PictureInfo.class)
                .fixed("headerSize", Fields.only(U32, 40), 40)
                .field("width", S32)
                .field("height", S32)
                .fixed("planes", U16, 1)
                .field("bitsPerPixel", U16)
                .field("compression", U32)
                .field("imageBytes", U32)
                .field("xPixelsPerMetre", S32)
                .field("yPixelsPerMetre", S32)
                .field("colorsUsed", U32)
                .field("colorsImportant", U32)
                .build();
    }

    /** Refused if the picture is not there. */
    public record FindPicture(int picture) implements Request.Acknowledged {
        static final Layout<FindPicture> LAYOUT =
                Layout.of(FindPicture.class).field("picture", PICTURE).build();
    }

    /** One packet of a {@link Transfer#picture}. Only the first names the picture. */
    public record WritePicture(Transfer.Packet packet, Optional<Integer> picture)
            implements Request.Acknowledged, Transfer.Carrier {
        static final Layout<WritePicture> LAYOUT = Layout.of(WritePicture.class)
                .field("packet", Transfer.PACKET)
                .field("picture", Wire.trailing(PICTURE))
                .build();

        public WritePicture {
            Transfer.requireOnlyAtStart("picture", picture, packet);
        }
    }

    public record DeletePicture(int picture) implements Request.Acknowledged {
        static final Layout<DeletePicture> LAYOUT =
                Layout.of(DeletePicture.class).field("picture", PICTURE).build();
    }
}
