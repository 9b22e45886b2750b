package io.signfleet.protocol.bx6;

import java.util.Optional;
import java.util.stream.Stream;

/** The models that the manual lists, with the code that frames address them by. */
public enum CardType {
    BX_6QL("BX-6QL", 0x0066),
    BX_6Q1("BX-6Q1", 0x0166),
    BX_6Q2("BX-6Q2", 0x0266),
    BX_6Q3("BX-6Q3", 0x0366),
    BX_6Q2L("BX-6Q2L", 0x0466),
    BX_6Q3L("BX-6Q3L", 0x0566),
    BX_6E1("BX-6E1", 0x0174),
    BX_6E2("BX-6E2", 0x0274),
    BX_6E3("BX-6E3", 0x0374),
    BX_6E1X("BX-6E1X", 0x0474),
    BX_6E2X("BX-6E2X", 0x0574);

    /** The low byte of a device type names the series. */
    private static final int SERIES_6Q = 0x66;

    private final String model;
    private final int deviceType;

    CardType(String model, int deviceType) {
        this.model = model;
        this.deviceType = deviceType;
    }

    public static Optional<CardType> of(int deviceType) {
        return Stream.of(values()).filter(type -> type.deviceType == deviceType).findFirst();
    }

    /** The maker's name for it. */
    public String model() {
        return model;
    }

    public int deviceType() {
        return deviceType;
    }

    /** Whether it is a 6Q, rather than a 6E. */
    public boolean fullColor() {
        return (deviceType & 0xFF) == SERIES_6Q;
    }
}
