package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * A whole firmware file from the maker, which has no {@link CardFile} envelope. Its header tells which card it is for.
 * How the two check values are made is not known, so they are carried as they are and the card judges them.
 *
 * @param deviceType see {@link CardType#deviceType()}
 * @param image encrypted by the maker
 */
public record FirmwareFile(
        int format,
        int productType,
        int deviceType,
        String version,
        Optional<LocalDateTime> built,
        int encryptionSeed,
        int headerCheck,
        Bytes image,
        long check) {

    private static final int TYPE = 4;

    public static final Codec<FirmwareFile> LAYOUT = Layout.of(FirmwareFile.class)
            .fixed("type", Wire.range(U8, TYPE, TYPE), TYPE)
            .field("format", U8)
            .field("productType", U8)
            .reserved(5)
            .field("deviceType", U16)
            .field("version", Wire.text(8))
            .field("built", Times.BUILD_STAMP)
            .field("encryptionSeed", U8)
            .field("headerCheck", U8)
            .field("image", Wire.sized(U32, REST))
            .field("check", U32_FULL)
            .build();
}
