package io.signfleet.protocol.wire;

import java.util.zip.CRC32;

/** The check values that the families put on frames and files. */
public final class Checksums {
    private static final int[] ARC = reflectedTable(0xA001);

    private static final int[] X25 = reflectedTable(0x8408);

    private Checksums() {}

    /** CRC-16/ARC: polynomial 8005 reflected, starting from 0. */
    public static int crc16Arc(Bytes bytes) {
        return crc16(ARC, 0, bytes);
    }

    /** CRC-16/X-25: polynomial 1021 reflected, starting from FFFF, inverted. */
    public static int crc16X25(Bytes bytes) {
        return crc16(X25, 0xFFFF, bytes) ^ 0xFFFF;
    }

    public static long crc32(Bytes bytes) {
        var crc = new CRC32();
        crc.update(bytes.array);
        return crc.getValue();
    }

    /** The lowest 16 bits of the sum of all bytes. */
    public static int sum16(Bytes bytes) {
        int sum = 0;
        for (byte b : bytes.array) {
            sum += b & 0xFF;
        }
        return sum & 0xFFFF;
    }

    /** Four bytes at a time, whose lookups do not wait for each other. */
    private static int crc16(int[] table, int start, Bytes bytes) {
        byte[] data = bytes.array;
        int crc = start;
        int i = 0;
        for (; i + 4 <= data.length; i += 4) {
            crc = table[3 * 256 + ((crc ^ data[i]) & 0xFF)]
                    ^ table[2 * 256 + (((crc >>> 8) ^ data[i + 1]) & 0xFF)]
                    ^ table[256 + (data[i + 2] & 0xFF)]
                    ^ table[data[i + 3] & 0xFF];
        }
        for (; i < data.length; i++) {
            crc = (crc >>> 8) ^ table[(crc ^ data[i]) & 0xFF];
        }
        return crc;
    }

    /** At {@code 256 * n + b}, the remainder of the byte b followed by n zero bytes. */
    private static int[] reflectedTable(int polynomial) {
        int[] table = new int[4 * 256];
        for (int index = 0; index < table.length; index++) {
            int crc = index % 256;
            for (int bit = 0; bit < 8 * (1 + index / 256); bit++) {
                crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ polynomial;
            }
            table[index] = crc;
        }
        return table;
    }
}
