package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;

/** Frames from the manual, and frames recorded from Onbon's software. */
public final class Examples {
    /** To address 1, any model. */
    public static final Bytes PING =
            Bytes.fromHex("A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 05 00 A2 00 01 00 00 68 F8 5A");

    /** To a request for any card. */
    public static final Bytes ACK = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 A5 00 80 FE FF 00 00 00 00 00 00 FE 02 05 00 A0 00 00 00 00 14 AC 5A
            """);

    /** To a request for any card whose CRC is wrong. */
    public static final Bytes NACK_CHECK = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 A5 00 80 FE FF 00 00 00 00 00 00 FE 02 05 00 A0 01 05 00 00 05 51 5A
            """);

    /** To any card, any model. */
    public static final Bytes PING_ANY =
            Bytes.fromHex("A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 FE 02 05 00 A2 00 01 00 00 4C DC 5A");

    /** A command that is not simulated. */
    public static final Bytes FORMAT =
            Bytes.fromHex("A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 05 00 A1 00 01 00 00 2C F8 5A");

    /** 2013-01-25 11:17:26. */
    public static final Bytes SET_CLOCK = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 0D 00 A2 03 01 08 00 13 20 01 25 11
            17 26 05 B0 3F 5A
            """);

    /** Area 0, 128 by 32 in pixels: 欢迎光临. */
    public static final Bytes DYNAMIC_WELCOME = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 FE 02 2C 00 A3 06 01 00 00 00 01 23 00 00
            00 80 00 00 80 80 20 00 00 00 00 0A 00 00 00 00 02 01 01 00 02 0A 08 00 00 00 BB B6 D3 AD B9 E2
            C1 D9 3C 49 5A
            """);

    /** 71 bytes, overwriting. */
    public static final Bytes START_P000 = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 FE 02 0E 00 A1 05 01 00 00 01 50 30 30 30
            47 00 00 00 48 14 5A
            """);

    /** All 71 bytes, placed in pixels: 欢迎光临Onbon. */
    public static final Bytes WRITE_P000 = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 FE 02 59 00 A1 06 01 00 00 50 30 30 30 01
            00 00 47 00 00 00 00 00 00 50 30 30 30 47 00 00 00 FF 00 00 01 FF FF FF FF FF FF FF FF 01 00 00
            01 2C 00 00 00 00 00 80 00 00 80 80 20 00 FF 00 00 00 00 00 00 00 02 02 02 00 0A 0A 0D 00 00 00
            BB B6 D3 AD B9 E2 C1 D9 4F 6E 62 6F 6E 0F 18 EC F0 5A
            """);

    /** All 101 bytes of P000, for a BX-6K3: 欢迎光临 above 1234. */
    public static final Bytes WRITE_TWO_AREAS = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 63 02 77 00 A1 06 01 00 00 50 30 30 30 01
            00 00 65 00 00 00 00 00 00 50 30 30 30 65 00 00 00 FF 00 00 01 FF FF FF FF FF FF FF FF 01 00 00
            02 27 00 00 00 00 00 80 00 00 80 80 10 00 FF 00 00 00 00 00 00 00 02 02 03 00 0A 0A 08 00 00 00
            BB B6 D3 AD B9 E2 C1 D9 23 00 00 00 00 00 80 10 00 80 80 10 00 FF 00 00 00 00 00 00 00 02 02 03
            00 0A 0A 04 00 00 00 31 32 33 34 8A EC F7 4C 5A
            """);

    /** 73 bytes of P000. */
    public static final Bytes START_WEB_ADDRESS = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 0E 00 A1 05 01 00 00 01 50 30 30 30
            49 00 00 00 E2 16 5A
            """);

    /** 64 by 64 at x 192, wrapped: www.onbonbx.com. */
    public static final Bytes WRITE_WEB_ADDRESS = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 01 00 00 80 00 00 00 00 00 00 FE 02 5B 01 00 A1 06 01 00 00 50 30 30 30
            01 00 00 49 00 00 00 00 00 00 50 30 30 30 49 00 00 00 FF 00 00 01 FF FF 01 24 14 20 01 24 FF 00
            00 01 2A 00 00 00 00 18 00 00 00 08 00 40 00 FF 00 00 00 00 00 00 00 02 02 01 00 00 0A 0F 00 00
            00 77 77 77 2E 6F 6E 62 6F 6E 62 78 2E 63 6F 6D 52 4D 07 11 5A
            """);

    /** For a BX-6K1, as are all below. */
    public static final Bytes STATUS =
            Bytes.fromHex("A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 05 00 A1 02 01 00 00 E4 92 5A");

    public static final Bytes SWITCH_OFF = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 06 00 A3 00 01 00 00 02 2B BD 5A
            """);

    public static final Bytes SWITCH_ON = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 06 00 A3 00 01 00 00 01 6B BC 5A
            """);

    public static final Bytes BRIGHTNESS_8 = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 37 00 A3 02 01 00 00 01 08 00 00 00
            00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
            00 00 00 00 00 00 00 00 00 00 00 00 00 5B 01 88 5A
            """);

    public static final Bytes DELETE_PROGRAMS = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 07 00 A1 01 01 00 00 00 00 D3 FE 5A
            """);

    public static final Bytes DELETE_DYNAMIC_AREAS = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 07 00 A3 06 01 00 00 FF 00 B0 79 5A
            """);

    /** Area 0, 64 by 16 in units of 8: Hello. */
    public static final Bytes DYNAMIC_HELLO = Bytes.fromHex("""
            A5 A5 A5 A5 A5 A5 A5 A5 FE FF 00 80 00 00 00 00 00 00 61 02 29 00 A3 06 01 00 00 00 01 20 00 00
            00 00 00 00 08 00 10 00 00 00 00 02 00 00 00 00 02 02 01 00 01 0A 05 00 00 00 48 65 6C 6C 6F D4
            A7 5A
            """);

    private Examples() {}
}
