package io.signfleet.protocol.bxk;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import java.util.Arrays;
import java.util.Random;

/** A value, and the bytes that a manual's example or table gives for it. */
public record Sample<T>(Codec<T> codec, T value, Bytes bytes) {
    public static Sample<Commands.Call> request(CommandTable table, Request<?> request, String hex) {
        return new Sample<>(table.call(), new Commands.Call(request, true), Bytes.fromHex(hex));
    }

    public static Sample<Reply> reply(CommandTable table, Reply reply, String hex) {
        return new Sample<>(table.reply(), reply, Bytes.fromHex(hex));
    }

    /** ASCII text as hex, padded with zeros. */
    public static String ascii(String text, int length) {
        return " " + Bytes.of(Arrays.copyOf(text.getBytes(US_ASCII), length)) + " ";
    }

    public static String zeros(int count) {
        return " 00 ".repeat(count);
    }

    public Class<?> type() {
        return value instanceof Commands.Call call ? call.request().getClass() : value.getClass();
    }

    public void assertExact() {
        assertThat(codec.encode(value)).isEqualTo(bytes);
        assertThat(codec.decode(bytes)).isEqualTo(value);
    }

    /** Changes some fields at random: each result must be refused, or come back from the wire as it went. */
    public void assertVariantsRoundTrip(Random random) {
        T current = value;
        for (int i = 0; i < 12; i++) {
            T variant;
            Bytes encoded;
            try {
                variant = new Mutations(random).of(current);
                encoded = codec.encode(variant);
            } catch (WireException refused) {
                continue;
            }
            assertThat(codec.decode(encoded)).isEqualTo(variant);
            current = variant;
        }
    }

    public void assertDamageGivesOnlyWireExceptions(Random random) {
        assertOnlyWireException(() -> codec.decode(new Mutations(random).damaged(bytes)));
    }

    public static void assertOnlyWireException(Runnable decode) {
        assertThat(catchThrowable(decode::run))
                .satisfiesAnyOf(e -> assertThat(e).isNull(), e -> assertThat(e).isInstanceOf(WireException.class));
    }

    @Override
    public String toString() {
        return type().getSimpleName();
    }
}
