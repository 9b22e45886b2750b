package io.signfleet.transport;

import io.netty.util.NetUtil;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongSupplier;

/**
 * Counts the strangers on the dial-in port, and decides who goes when there are too many. It is the oldest from the
 * address that has the most, so a flood displaces only itself.
 */
final class Lobby<S> {
    private record Arrival(long number, long nanos) {}

    /** The strangers from one address, oldest first. */
    private final class Party {
        final String origin;
        final Map<S, Arrival> members = new LinkedHashMap<>();

        Party(String origin) {
            this.origin = origin;
        }

        int size() {
            return members.size();
        }

        Map.Entry<S, Arrival> oldest() {
            return members.entrySet().iterator().next();
        }
    }

    private final DialInLimits limits;
    private final LongSupplier nanoTime;
    private final Map<String, Party> byOrigin = new HashMap<>();
    private final Map<S, Party> byMember = new HashMap<>();

    /** A party is taken out while it changes, as its place depends on its members. */
    private final NavigableSet<Party> largestFirst =
            new TreeSet<>(Comparator.<Party>comparingInt(party -> -party.size())
                    .thenComparingLong(party -> party.oldest().getValue().number()));

    private long arrivals;

    Lobby(DialInLimits limits, LongSupplier nanoTime) {
        this.limits = limits;
        this.nanoTime = nanoTime;
    }

    /** Gives whoever is out as a result: nobody, one who has waited, or the newcomer. */
    Optional<S> enter(S newcomer, String address) {
        String origin = originOf(address);
        Optional<S> out = whoGoesFor(newcomer, byOrigin.getOrDefault(origin, new Party(origin)));
        out.ifPresent(this::leave);
        if (!out.equals(Optional.of(newcomer))) {
            Party party = byOrigin.computeIfAbsent(origin, Party::new);
            if (party.size() > 0) {
                largestFirst.remove(party);
            }
            party.members.put(newcomer, new Arrival(arrivals++, nanoTime.getAsLong()));
            byMember.put(newcomer, party);
            largestFirst.add(party);
        }
        return out;
    }

    void leave(S stranger) {
        Party party = byMember.remove(stranger);
        if (party == null) {
            return;
        }
        largestFirst.remove(party);
        party.members.remove(stranger);
        if (party.size() > 0) {
            largestFirst.add(party);
        } else {
            byOrigin.remove(party.origin);
        }
    }

    private Optional<S> whoGoesFor(S newcomer, Party own) {
        boolean ownIsFull = own.size() >= limits.strangersPerAddress();
        if (!ownIsFull && byMember.size() < limits.strangers()) {
            return Optional.empty();
        }
        Party crowd = ownIsFull ? own : largestFirst.first();
        long waited = nanoTime.getAsLong() - crowd.oldest().getValue().nanos();
        boolean yields =
                crowd.size() > own.size() + 1 || waited >= limits.grace().toNanos();
        return Optional.of(yields ? crowd.oldest().getKey() : newcomer);
    }

    /** One IPv6 subscriber has all the addresses that share their first 64 bits. */
    private static String originOf(String address) {
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
    }
}
