package io.signfleet.simulator.bxk;

import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Frame;
import java.util.List;

/** What one card is and how it is set up, and so which frames are meant for it. */
record Hardware(CardType type, Panel panel, int address, String barcode) {
    boolean isGeneration6() {
        return type.generation() >= 6;
    }

    /** The barcode's last 11 digits, from which its other names are made. */
    String serial() {
        return barcode.substring(barcode.length() - 11);
    }

    boolean listensTo(Frame frame) {
        int to = frame.destination();
        boolean addressed = to == address || to == Frame.ANY_CARD || to == Frame.BROADCAST;
        boolean named = frame.barcode()
                .map(code -> isGeneration6() && code.equals(barcode))
                .orElse(true);
        return addressed && named && passesFor(frame.deviceType());
    }

    private boolean passesFor(int deviceType) {
        return deviceType == Frame.ANY_DEVICE
                || deviceType == type.deviceType()
                || predecessors().stream().anyMatch(older -> older.deviceType() == deviceType);
    }

    private List<CardType> predecessors() {
        return switch (type) {
            case BX_6K1 -> List.of(CardType.BX_5K1);
            case BX_6K2 -> List.of(CardType.BX_5MK1);
            case BX_6K3 -> List.of(CardType.BX_5K2, CardType.BX_5MK2);
            default -> List.of();
        };
    }
}
