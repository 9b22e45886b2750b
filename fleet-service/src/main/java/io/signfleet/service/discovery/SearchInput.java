package io.signfleet.service.discovery;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Ipv4;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.ProblemException;
import io.signfleet.transport.LinkAddress;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.net.InetAddress;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Where to look for cards. Nothing is sent anywhere that it does not name.
 *
 * @param address for udp: an IPv4 address, such as a network's broadcast address
 * @param from for a range: its first IPv4 address, and {@code to} its last
 * @param ports for udp (one) and a range; left out, each family's own
 * @param link for a bus, on which BX addresses from {@code firstAddress} to {@code lastAddress} are asked
 * @param family left out, all
 */
record SearchInput(
        @NotNull SearchType type,
        @Size(max = 15) @Nullable String address,
        @Size(max = 15) @Nullable String from,
        @Size(max = 15) @Nullable String to,
        @Size(max = MAX_ENDPOINTS) List<@Min(1) @Max(65_535) Integer> ports,
        @Size(max = 300) @Nullable String link,
        @Min(0) @Max(32_767) @Schema(defaultValue = "1") Integer firstAddress,
        @Min(0) @Max(32_767) @Schema(defaultValue = "32") Integer lastAddress,
        @Size(max = 40) @Nullable String family) {

    static final int MAX_ENDPOINTS = 4096;
    static final int MAX_BUS_ADDRESSES = 256;

    enum SearchType {
        UDP,
        RANGE,
        BUS
    }

    SearchInput {
        ports = requireNonNullElse(ports, List.of());
        firstAddress = requireNonNullElse(firstAddress, 1);
        lastAddress = requireNonNullElse(lastAddress, firstAddress + 31);
    }

    List<Driver> drivers() {
        return family == null
                ? Models.drivers()
                : List.of(ProblemException.parse("family", () -> Models.family(family)));
    }

    InetAddress udpAddress() {
        return Ipv4.parse("address", address).allowed("address").toInetAddress();
    }

    OptionalInt udpPort() {
        if (ports.size() > 1) {
            throw ProblemException.invalid("ports", "may name one port for a UDP search");
        }
        return ports.stream().mapToInt(port -> port).findFirst();
    }

    List<LinkAddress.Tcp> endpoints(List<Integer> factoryPorts) {
        long first = Ipv4.parse("from", from).allowed("from").value();
        long last = Ipv4.parse(
                        "to", requireNonNullElse(to, Ipv4.parse("from", from).toString()))
                .value();
        List<Integer> each =
                ports.isEmpty() ? factoryPorts : ports.stream().distinct().toList();
        if (last < first) {
            throw ProblemException.invalid("to", "is before from");
        }
        if ((last - first + 1) * Math.max(1, each.size()) > MAX_ENDPOINTS) {
            throw ProblemException.invalid(
                    "to", "makes more than " + MAX_ENDPOINTS + " addresses and ports; search in parts");
        }
        return LongStream.rangeClosed(first, last)
                .mapToObj(host -> new Ipv4(host).allowed("to").toString())
                .flatMap(host -> each.stream().map(port -> new LinkAddress.Tcp(host, port)))
                .toList();
    }

    LinkAddress bus() {
        if (lastAddress < firstAddress || lastAddress - firstAddress >= MAX_BUS_ADDRESSES) {
            throw ProblemException.invalid("lastAddress", "must make from 1 to " + MAX_BUS_ADDRESSES + " addresses");
        }
        return ProblemException.parse(
                "link", () -> LinkAddress.parse(requireNonNullElse(link, "")).checked());
    }
}
