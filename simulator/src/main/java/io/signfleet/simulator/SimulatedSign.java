package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A card on a link, and all that can go wrong with it. */
public final class SimulatedSign {
    /** Sees the bytes on a sign's line, in the pieces in which they pass. It runs on the event loop. */
    public interface Tap {
        /** After the card has dealt with them. On a bus they may be for a neighbour. */
        void heard(Bytes bytes);

        default void said(Bytes bytes) {}
    }

    private volatile SimulatedLink link;
    private final EventLoop loop;
    private final int address;
    private final Supplier<Controller<?>> factory;
    private volatile Controller<?> controller;

    // The rest belongs to the event loop.
    private final Fates fates = new Fates();
    private Tap tap = bytes -> {};
    private boolean powered = true;
    private boolean silent;

    SimulatedSign(SimulatedLink link, int address, Supplier<Controller<?>> factory) {
        this.link = link;
        this.loop = link.loop;
        this.address = address;
        this.factory = factory;
        controller = factory.get();
    }

    /** Its port, on a TCP link. */
    public int port() {
        return ((TcpLink) link).port();
    }

    /** The link that reaches it, as a screen names it. */
    public String link() {
        return link.link();
    }

    /** Its address on that link. */
    public int address() {
        return address;
    }

    public SimulatedCard card() {
        return controller.card();
    }

    /** The card with its family's own knobs. */
    public <C extends SimulatedCard> C card(Class<C> type) {
        return type.cast(card());
    }

    /** Replaces the faults, and starts their sequence from its seed. */
    public void faults(Faults faults) {
        loop.run(() -> fates.faults(faults));
    }

    /**
     * Makes the next request that matches suffer a mishap, once, in place of any faults. Where several match, the one
     * that was scripted first fires. The predicate runs on the event loop.
     */
    public void script(Mishap mishap, Predicate<Object> request) {
        loop.run(() -> fates.script(mishap, request));
    }

    /** Replaces the tap. */
    public void tap(Tap tap) {
        loop.run(() -> this.tap = tap);
    }

    /** While silent it accepts and keeps connections, but hears and answers nothing. */
    public void silent(boolean silent) {
        loop.run(() -> this.silent = silent);
    }

    /** Cuts the mains. Connections drop, unless a neighbour on its link still has power. */
    public void powerOff() {
        loop.run(() -> power(false));
    }

    public void powerOn() {
        loop.run(() -> power(true));
    }

    /** Fits a factory-fresh card of the same model, set to the same address. */
    public void swapCard() {
        loop.run(() -> {
            boolean was = powered;
            power(false);
            controller = factory.get();
            power(was);
        });
    }

    /** Takes the same card to another link, as when its IP address changes. */
    public void moveTo(SimulatedLink other) {
        other.admit(this);
        loop.run(() -> {
            link.signs.remove(this);
            link.changed();
            link = other;
            other.signs.add(this);
            other.changed();
        });
    }

    /** How many are open on its link now. */
    public int connections() {
        return link.connections();
    }

    Controller<?> controller() {
        return controller;
    }

    Tap tap() {
        return tap;
    }

    Fates fates() {
        return fates;
    }

    boolean isPowered() {
        return powered;
    }

    boolean isListening() {
        return powered && !silent;
    }

    private void power(boolean present) {
        powered = present;
        controller.power(present);
        link.changed();
    }
}
