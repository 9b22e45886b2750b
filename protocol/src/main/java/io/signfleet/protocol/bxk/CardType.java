package io.signfleet.protocol.bxk;

/** The models that the manual lists, with the code that frames address them by and the limits of their generation. */
public enum CardType {
    BX_5K1("BX-5K1", 0x51, 5),
    BX_5K2("BX-5K2", 0x58, 5),
    BX_5MK1("BX-5MK1", 0x54, 5),
    BX_5MK2("BX-5MK2", 0x53, 5),
    BX_6K1("BX-6K1", 0x61, 6),
    BX_6K2("BX-6K2", 0x62, 6),
    BX_6K3("BX-6K3", 0x63, 6),
    BX_6K4("BX-6K4", 0x69, 6),
    BX_6K1_YY("BX-6K1-YY", 0x64, 6),
    BX_6K2_YY("BX-6K2-YY", 0x65, 6),
    BX_6K3_YY("BX-6K3-YY", 0x66, 6),
    BX_6K1_4G("BX-6K1&4G", 0x67, 6),
    BX_6K2_4G("BX-6K2&4G", 0x68, 6);

    public static final int MAX_PROGRAMS = 32;

    /** What every model has. Some sources give generation 5 eight. */
    public static final int DYNAMIC_AREAS = 5;

    private final String model;
    private final int deviceType;
    private final int generation;

    CardType(String model, int deviceType, int generation) {
        this.model = model;
        this.deviceType = deviceType;
        this.generation = generation;
    }

    /** The maker's name for it. */
    public String model() {
        return model;
    }

    public int deviceType() {
        return deviceType;
    }

    public int generation() {
        return generation;
    }

    public int bufferBytes() {
        return generation == 5 ? 512 : 1024;
    }

    public int maxAreas() {
        return generation == 5 ? 8 : 10;
    }

    /** The others reach a network only through a serial server or a modem. */
    public boolean hasEthernet() {
        return this != BX_5K1 && this != BX_5K2;
    }

    public boolean speaks() {
        return model.endsWith("-YY");
    }

    public boolean hasRelays() {
        return generation > 5;
    }

    /** Whether areas are placed to the pixel, rather than in units of 8. */
    public boolean placesExactly() {
        return generation > 5;
    }
}
