package io.signfleet.service.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.database.Migrations;
import io.signfleet.service.settings.StartupException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;

/** A backup that has been read through and found whole, before any database is touched. */
public final class Archive implements Closeable {
    private static final int MAX_MANIFEST_BYTES = 1024 * 1024;

    private final ZipFile zip;
    private final Manifest manifest;

    private Archive(ZipFile zip) throws IOException {
        this.zip = zip;
        manifest = readManifest();
        for (Manifest.Table table : manifest.tables()) {
            try (InputStream rows = rowsOf(table)) {
                if (!DigestUtils.sha256Hex(rows).equals(table.sha256())) {
                    throw damaged("the table " + table.name() + " does not match its checksum");
                }
            }
        }
    }

    public static Archive open(Path file) throws IOException {
        try {
            var zip = new ZipFile(file.toFile());
            try {
                return new Archive(zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | EOFException e) {
            throw damaged(String.valueOf(e.getMessage()));
        } catch (JsonProcessingException e) {
            throw damaged("its manifest cannot be read");
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    InputStream rowsOf(Manifest.Table table) throws IOException {
        return zip.getInputStream(entry(Manifest.entryOf(table.name())));
    }

    static StartupException damaged(String how) {
        return new StartupException(
                "The file is damaged, cut short or no backup of Signfleet (" + how + "). Nothing was changed.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The versions are looked at first, as a later format may have other fields. */
    private Manifest readManifest() throws IOException {
        ZipEntry entry = entry(Manifest.ENTRY);
        byte[] bytes;
        try (InputStream in = zip.getInputStream(entry)) {
            bytes = in.readNBytes(MAX_MANIFEST_BYTES);
        }
        var crc = new CRC32();
        crc.update(bytes);
        if (crc.getValue() != entry.getCrc()) {
            throw damaged("its manifest is too long or does not match its checksum");
        }
        JsonNode fields = Manifest.JSON.readTree(new String(bytes, StandardCharsets.UTF_8));
        int format = fields.path("format").asInt();
        int schema = fields.path("schema").asInt();
        if (format > Manifest.FORMAT || schema > Migrations.latest()) {
            throw new StartupException("The backup is from a newer Signfleet, "
                    + fields.path("signfleet").asText() + ". Restore it with that version or a later one.");
        }
        if (format < 1 || schema < 1) {
            throw damaged("its manifest has no format or schema version");
        }
        return Manifest.JSON.treeToValue(fields, Manifest.class);
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged("it has no " + name);
        }
        return entry;
    }
}
