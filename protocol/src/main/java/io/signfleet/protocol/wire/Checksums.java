package io.signfleet.protocol.wire;

/** The check values that the families put on frames and files. */
public final class Checksums {
    private static final int[] ARC = reflectedTable(0xA001);

    private Checksums() {}

    /** CRC-16/ARC: polynomial 8005 reflected, starting from 0. */
    public static int crc16Arc(Bytes bytes) {
        int crc = 0;
        for (byte b : bytes.array) {
            crc = (crc >>> 8) ^ ARC[(crc ^ b) & 0xFF];
        }
        return crc;
    }

    /** The lowest 16 bits of the sum of all bytes. */
    public static int sum16(Bytes bytes) {
        int sum = 0;
        for (byte b : bytes.array) {
            sum += b & 0xFF;
        }
        return sum & 0xFFFF;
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
