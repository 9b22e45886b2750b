package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.List;

/** What is set once, when a sign is installed. The panel's own parameters are written as a {@link ConfigurationFile}. */
public final class SetupCommands {
    private SetupCommands() {}

    /** The manual's "screen ID". It must go to {@link Frame#ANY_CARD}, so every card on the link takes it. */
    public record SetAddress(int address) implements Request.Acknowledged {
        static final Layout<SetAddress> LAYOUT = Layout.of(SetAddress.class)
                .reserved(2)
                .field("address", Wire.range(U16, 0, 0x7FFF))
                .build();
    }

    /** It must go to {@link Frame#ANY_CARD}. */
    public record ReadAddress() implements Request<CardAddress> {
        static final Layout<ReadAddress> LAYOUT =
                Layout.of(ReadAddress.class).reserved(2).build();

        @Override
        public Class<CardAddress> replyType() {
            return CardAddress.class;
        }
    }

    public record CardAddress(int address) implements Reply {
        static final Layout<CardAddress> LAYOUT = Layout.of(CardAddress.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .field("address", U16)
                .ignoreRest()
                .build();
    }

    public record ReadParameters() implements Request<Parameters> {
        static final Layout<ReadParameters> LAYOUT =
                Layout.of(ReadParameters.class).reserved(2).build();

        @Override
        public Class<Parameters> replyType() {
            return Parameters.class;
        }
    }

    /**
     * What the card knows of its panel.
     *
     * @param deviceType see {@link CardType#deviceType()}
     * @param scanNumber the number in its {@link ScanFile}
     * @param greenFirst whether the panel is wired G+R; see {@link PixelRows#of}
     */
    public record Parameters(
            int address,
            int deviceType,
            Panel.Baud baud,
            int width,
            int height,
            Panel.Colors colors,
            boolean dataActiveHigh,
            boolean enableActiveHigh,
            int clockDivider,
            int rowOrder,
            boolean mirrored,
            int enableLead,
            Panel.Scan scan,
            int scanNumber,
            boolean greenFirst)
            implements Reply {

        static final Layout<Parameters> LAYOUT = Layout.of(Parameters.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .field("address", U16)
                .field("deviceType", U8)
                .field("baud", Panel.Baud.CODEC)
                .field("width", U16)
                .field("height", U16)
                .field("colors", Panel.Colors.IN_REPLY)
                .field("dataActiveHigh", FLAG)
                .field("enableActiveHigh", FLAG)
                .field("clockDivider", U8)
                .field("rowOrder", U8)
                .field("mirrored", FLAG)
                .field("enableLead", U8)
                .field("scan", Wire.coded(Panel.Scan.class))
                .field("scanNumber", U8)
                // The manual gives this byte the values 0 and 1, and yet the default 0x10.
                .field("greenFirst", U8.as(code -> code == 1, greenFirst -> greenFirst ? 1 : 0))
                .reserved(7)
                .ignoreRest()
                .build();
    }

    /** Stores a label of up to 16 characters. */
    public record WriteCustomer(boolean overwrite, String label) implements Request.Acknowledged {
        static final Layout<WriteCustomer> LAYOUT = Layout.of(WriteCustomer.class)
                .reserved(2)
                .field("overwrite", FLAG)
                .field("label", Wire.text(16))
                .build();
    }

    public record ReadCustomer() implements Request<Customer> {
        static final Layout<ReadCustomer> LAYOUT =
                Layout.of(ReadCustomer.class).reserved(2).build();

        @Override
        public Class<Customer> replyType() {
            return Customer.class;
        }
    }

    public record Customer(String label) implements Reply {
        static final Layout<Customer> LAYOUT = Layout.of(Customer.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .field("label", Fields.afterReserved(Wire.text(16)))
                .build();
    }

    /** Whether the card shows its own rotating notices. */
    public record ShowCardInfo(boolean shown) implements Request.Acknowledged {
        static final Layout<ShowCardInfo> LAYOUT = Layout.of(ShowCardInfo.class)
                .reserved(2)
                .field("shown", Wire.flag(0, 1))
                .build();
    }

    /**
     * Replaces the card's built-in prompts by pictures of one colour, for a language that it lacks.
     *
     * <pre>
     * | count (2) | an offset (4) for each | for each: bytes a row, width, height, rows |
     * </pre>
     */
    public record SetPrompts(List<Raster> prompts) implements Request.Acknowledged {
        private static final Codec<Raster> PROMPT = PixelRows.MONO.measured(U8);

        static final Layout<SetPrompts> LAYOUT = Layout.of(SetPrompts.class)
                .reserved(2)
                .field("prompts", Codec.<List<Raster>>of(SetPrompts::read, SetPrompts::write))
                .build();

        /** The manual does not say where offsets count from, so the prompts are read in a row. */
        private static List<Raster> read(WireReader in) {
            int count = Wire.list(U16, U32).read(in).size();
            return Wire.array(count, PROMPT).read(in);
        }

        /** Offsets count from the first prompt, as in a {@link PictureLibrary}. */
        private static void write(List<Raster> prompts, WireWriter out) {
            Bytes records = Wire.repeated(PROMPT).encode(prompts);
            U16.write(prompts.size(), out);
            int offset = 0;
            for (Raster prompt : prompts) {
                U32.write(offset, out);
                offset += PROMPT.encode(prompt).length();
            }
            out.bytes(records);
        }
    }

    /** Deletes all that {@link SetPrompts} stored. */
    public record DeletePrompts() implements Request.Acknowledged {
        static final Layout<DeletePrompts> LAYOUT =
                Layout.of(DeletePrompts.class).reserved(2).fixed("all", U8, 1).build();
    }
}
