package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.GBK;
import static io.signfleet.protocol.wire.Wire.REST;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of batch files, which follow the rules of Windows. */
final class BatchNames {
    private static final int MAX_BYTES = 47;

    static final Codec<String> ONE = Fields.terminated(MAX_BYTES + 1, GBK).as(BatchNames::check, BatchNames::check);

    /** At least one name, with bars between them. */
    static final Codec<List<String>> LIST = Fields.terminated(256, GBK).as(BatchNames::split, BatchNames::join);

    private BatchNames() {}

    private static List<String> split(String joined) {
        return Stream.of(joined.split("\\|", -1)).map(BatchNames::check).toList();
    }

    private static String join(List<String> names) {
        if (names.isEmpty()) {
            throw new WireException("needs at least one name");
        }
        return names.stream().map(BatchNames::check).collect(Collectors.joining("|"));
    }

    /** Goes by bytes, since the second byte of a GBK character can be a bar or a backslash. */
    private static String check(String name) {
        Bytes bytes = Wire.text(GBK, REST).encode(name);
        if (bytes.length() < 1 || bytes.length() > MAX_BYTES) {
            throw new WireException("\"" + name + "\" does not have 1 to " + MAX_BYTES + " bytes");
        }
        if (IntStream.range(0, bytes.length())
                .map(bytes::get)
                .anyMatch(b -> b < ' ' || "\\/:*?\"<>|".indexOf(b) >= 0)) {
            throw new WireException("\"" + name + "\" has a character that a file's name may not have");
        }
        return name;
    }
}
