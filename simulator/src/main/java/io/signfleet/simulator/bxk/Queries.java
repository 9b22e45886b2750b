package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FontCommands;
import io.signfleet.protocol.bxk.FontFile;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A card's answers about its files and settings. They change nothing. */
record Queries(Flash flash, Setup setup, Network network) {
    private static final int BLOCK_BYTES = 256;

    /** Empty if this card does not know the request as a question. */
    Optional<Reply> answer(Request<?> request, boolean oldFirmware) {
        Hardware hardware = setup.hardware();
        if (request instanceof SetupCommands.ReadParameters) {
            return Optional.of(setup.parameters());
        } else if (request instanceof SetupCommands.ReadAddress) {
            return Optional.of(new SetupCommands.CardAddress(hardware.address()));
        } else if (request instanceof SetupCommands.ReadCustomer) {
            return Optional.of(new SetupCommands.Customer(setup.label()));
        } else if (request instanceof SystemCommands.ReadFirmware) {
            return Optional.of(setup.firmware());
        } else if (request instanceof FontCommands.ReadFonts) {
            return Optional.of(new FontCommands.Fonts(fonts().stream()
                    .map(font -> new FontCommands.FontSize(Font.isChinese(font.name()), font.width(), font.height()))
                    .toList()));
        } else if (request instanceof NetworkCommands.Search && hardware.type().hasEthernet()) {
            return Optional.of(heartbeat(oldFirmware));
        }
        return oldFirmware ? Optional.empty() : answerNewer(request);
    }

    NetworkCommands.Heartbeat heartbeat(boolean oldFirmware) {
        Hardware hardware = setup.hardware();
        return network.heartbeat(
                Optional.of(hardware.barcode()).filter(code -> hardware.isGeneration6() && !oldFirmware));
    }

    private Optional<Reply> answerNewer(Request<?> request) {
        if (request instanceof FileCommands.ReadFileInfo query) {
            return Optional.of(
                    query.name().equals(Setup.FILE) ? StoredFile.infoOf(configuration()) : flash.info(query.name()));
        } else if (request instanceof FileCommands.ReadBlock read) {
            return Optional.of(block(read));
        } else if (request instanceof FontCommands.ReadFontDetails) {
            return Optional.of(new FontCommands.FontDetails(fonts()));
        }
        return Optional.empty();
    }

    private Reply block(FileCommands.ReadBlock read) {
        Optional<Bytes> file =
                read.name().equals(Setup.FILE) ? Optional.of(configuration().encode()) : flash.bytesOf(read.name());
        if (file.isEmpty()) {
            return new Reply.Nack(flash.has(read.name()) ? CardError.FLASH : CardError.NO_SUCH_FILE);
        }
        Bytes bytes = file.get();
        if (read.address() >= bytes.length()) {
            return new Reply.Nack(CardError.BLOCK_ADDRESS);
        }
        int end = Math.min(bytes.length(), read.address() + BLOCK_BYTES);
        return new FileCommands.Block(
                end == bytes.length(), read.name(), read.address(), bytes.slice(read.address(), end));
    }

    private CardFile configuration() {
        return setup.configuration().toFile(Setup.FILE);
    }

    private List<FontCommands.FontDetail> fonts() {
        return flash.fonts().entrySet().stream()
                .sorted(Comparator.comparing(font -> font.getKey().text()))
                .map(font -> new FontCommands.FontDetail(
                        font.getKey(),
                        font.getValue().width(),
                        font.getValue().height(),
                        Optional.empty(),
                        Font.isLatin(font.getKey()) ? FontFile.Encoding.LATIN : FontFile.Encoding.GB2312))
                .toList();
    }
}
