package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The areas of one update. All their parameters come first, and a page there only points to its pixels.
 *
 * <pre>
 * | count (2) | length (4) | area | length (4) | area | ... | every page's pixels, in order |
 *
 * a page ends with | offset among the pixels (4) | length (4) |
 * </pre>
 */
final class AreaList {
    static final Codec<List<Area>> CODEC = Codec.of(AreaList::read, AreaList::write);

    private static final Codec<Integer> COUNT = Wire.range(U16, 0, Area.MAX_AREAS);

    private AreaList() {}

    private static List<Area> read(WireReader in) {
        List<Bytes> parameters = Wire.list(COUNT, Wire.sized(U32, REST)).read(in);
        var pixels = new Pixels(REST.read(in));
        Iterator<Bytes> next = parameters.iterator();
        // Going through a list codec puts an area's index in the errors that it raises.
        Codec<Area> area = Codec.of(unused -> readArea(next.next(), pixels), (value, out) -> {});
        List<Area> areas = Wire.array(parameters.size(), area).read(in);
        if (pixels.taken < pixels.received.length()) {
            throw new WireException((pixels.received.length() - pixels.taken) + " bytes of pixels belong to no page");
        }
        return areas;
    }

    /**
     * The size of a border's tile depends on the card's pixel format, which the frame does not name. So each format is
     * tried, and the one that leaves sound pages, ending where the area ends, is taken.
     */
    private static Area readArea(Bytes parameters, Pixels pixels) {
        int taken = pixels.taken;
        List<WireException> faults = new ArrayList<>();
        for (PixelFormat format : PixelFormat.values()) {
            try {
                return Area.layout(Border.layout(format), Page.layout(pixels)).decode(parameters);
            } catch (WireException e) {
                faults.add(e);
                pixels.taken = taken;
            }
        }
        throw faults.get(0);
    }

    private static void write(List<Area> areas, WireWriter out) {
        var pixels = new Pixels(Bytes.EMPTY);
        Codec<Area> area = Area.layout(Border.layout(PixelFormat.RGB888), Page.layout(pixels));
        Wire.list(COUNT, Wire.sized(U32, area)).write(areas, out);
        out.bytes(pixels.toSend.toBytes());
    }

    /** The pixels of one update. Pages must follow one another, so a small frame cannot claim the same bytes often. */
    private static final class Pixels implements Codec<Bytes> {
        private final Bytes received;
        private final WireWriter toSend = new WireWriter();
        private int taken;

        Pixels(Bytes received) {
            this.received = received;
        }

        @Override
        public Bytes read(WireReader in) {
            int offset = U32.read(in);
            int length = U32.read(in);
            if (offset != taken) {
                throw new WireException("start at " + offset + ", but those before them end at " + taken);
            }
            if (length > received.length() - taken) {
                throw new WireException("need " + length + " bytes, but " + (received.length() - taken) + " are left");
            }
            taken += length;
            return received.slice(offset, taken);
        }

        @Override
        public void write(Bytes page, WireWriter out) {
            U32.write(toSend.length(), out);
            U32.write(page.length(), out);
            toSend.bytes(page);
        }
    }
}
