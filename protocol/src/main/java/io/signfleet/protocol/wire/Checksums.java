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

    private static int crc16(int[] table, int start, Bytes bytes) {
        int crc = start;
        for (byte b : bytes.array) {
            crc = (crc >>> 8) ^ table[(crc ^ b) & 0xFF];
        }
        return crc;
    }

    private static int[] reflectedTable(int polynomial) {
        int[] table = new int[256];
        for (int index = 0; index < table.length; index++) {
            int crc = index;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ polynomial;
            }
            table[index] = crc;
        }
        return table;
    }
}
