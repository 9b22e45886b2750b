package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;

/**
 * The body of a {@code Cxxx} {@link CardFile}, which tells a card its address and its panel.
 *
 * @param enableActiveHigh the polarity of the panel's output enable (OE) line
 * @param manualFaultHandling whether faults wait for a technician, rather than being cleared by the card
 * @param timeoutSeconds on the link: 2 suits a serial line, 30 GPRS
 * @param greenFirst whether the panel is wired G+R
 */
public record ConfigurationFile(
        String cardName,
        int address,
        Panel.Baud baud,
        int width,
        int height,
        Panel.Colors colors,
        boolean mirrored,
        boolean enableActiveHigh,
        boolean dataActiveHigh,
        int rowOrder,
        int clockDivider,
        int enableWidth,
        int enableLead,
        boolean manualFaultHandling,
        int timeoutSeconds,
        boolean debug,
        Logging logging,
        PromptLanguage promptLanguage,
        boolean greenFirst) {

    public static final Codec<ConfigurationFile> LAYOUT = Layout.of(ConfigurationFile.class)
            .field("cardName", Wire.text(8))
            .field("address", U16)
            .field("baud", Panel.Baud.CODEC)
            .field("width", U16)
            .field("height", U16)
            .field("colors", Panel.Colors.IN_FILE)
            .field("mirrored", FLAG)
            .field("enableActiveHigh", FLAG)
            .field("dataActiveHigh", FLAG)
            .field("rowOrder", U8)
            .field("clockDivider", U8)
            .field("enableWidth", U8)
            .field("enableLead", U8)
            .field("manualFaultHandling", FLAG)
            .field("timeoutSeconds", U8)
            .field("debug", FLAG)
            .field("logging", Fields.inOrder(U8, Logging.class))
            .field("promptLanguage", Wire.coded(PromptLanguage.class))
            .field("greenFirst", FLAG)
            .reserved(6)
            .build();

    public static ConfigurationFile from(CardFile file) {
        return LAYOUT.decode(file.bodyOfType(CardFile.CONFIGURATION));
    }

    public CardFile toFile(FileName name) {
        return new CardFile(CardFile.CONFIGURATION, name, LAYOUT.encode(this));
    }

    /** In the order of their codes. */
    public enum Logging {
        NONE,
        ERRORS,
        ERRORS_AND_REQUESTS
    }

    public enum PromptLanguage implements Coded {
        CHINESE(0),
        ENGLISH(1),
        /** Those of {@link SetupCommands.SetPrompts}. */
        CUSTOM(0xFF);

        private final int code;

        PromptLanguage(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
