package io.signfleet.drivers;

/**
 * One request of a family's protocol.
 *
 * @param code as the manual prints it
 * @param harmless whether it only asks, and changes nothing on the card
 */
public record CommandType(String code, Class<? extends Record> type, boolean harmless) {
    public String name() {
        return type.getSimpleName();
    }
}
