package io.signfleet.service.sheet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * A pass over a workbook that keeps next to nothing, before fastexcel opens it. That library has no limits, so a few
 * kilobytes could unpack to fill the heap. Nor does it tell of merged cells, or of formulas that were never worked out.
 */
final class XlsxScan {
    private static final int MAX_PARTS = 2000;
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_ELEMENTS = 1_000_000;

    /** Well above the 32,767 characters that Excel allows in a cell. */
    private static final int MAX_BYTES_AT_A_STRETCH = 256 << 10;

    private static final Pattern CELL = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");

    /** The elements of a shared string, and of one that stands in its cell. */
    private static final Set<String> TEXTS = Set.of("si", "is");

    /** What was seen in one sheet. Cells are named as in B7. */
    record Findings(List<CellRangeAddress> merged, Set<String> withoutResult) {
        Findings() {
            this(new ArrayList<>(), new HashSet<>());
        }
    }

    private final Map<String, Findings> byPart = new HashMap<>();
    private final Map<String, String> partsById = new HashMap<>();
    private final Set<String> roots = new HashSet<>();
    private long bytes;
    private long stretchStart;
    private int elements;

    XlsxScan(byte[] file) throws IOException {
        XMLInputFactory xml = new InputFactoryImpl();
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            checkSize(parts.size() <= MAX_PARTS);
            for (ZipArchiveEntry part : parts) {
                stretchStart = bytes;
                try (InputStream content = metered(zip.getInputStream(part))) {
                    scan(part.getName(), xml.createXMLStreamReader(content));
                } catch (XMLStreamException e) {
                    // A picture, or damage that the library will meet at the same place if it needs this part.
                }
            }
        }
    }

    boolean isWorkbook() {
        return roots.contains("workbook");
    }

    boolean hasStyles() {
        return roots.contains("styleSheet");
    }

    Findings of(Sheet sheet) {
        return byPart.getOrDefault(partsById.getOrDefault(sheet.getId(), ""), new Findings());
    }

    private void scan(String part, XMLStreamReader xml) throws XMLStreamException {
        Findings findings = byPart.computeIfAbsent(withinWorkbook(part), name -> new Findings());
        boolean isRoot = true;
        boolean inText = false;
        String cell = "";
        boolean givesText = false;
        while (xml.hasNext()) {
            xml.next();
            if ((xml.isStartElement() || xml.isEndElement()) && TEXTS.contains(xml.getLocalName())) {
                inText = xml.isStartElement();
                stretchStart = bytes;
            }
            if (!xml.isStartElement()) {
                continue;
            }
            checkSize(++elements <= MAX_ELEMENTS);
            // The runs of a text in several fonts are one string in the end.
            stretchStart = inText ? stretchStart : bytes;
            if (isRoot) {
                roots.add(xml.getLocalName());
                isRoot = false;
            }
            switch (xml.getLocalName()) {
                case "Relationship" -> {
                    if (attribute(xml, "Type").endsWith("/worksheet")) {
                        partsById.put(attribute(xml, "Id"), withinWorkbook(attribute(xml, "Target")));
                    }
                }
                case "mergeCell" -> findings.merged.add(CellRangeAddress.valueOf(attribute(xml, "ref")));
                case "c" -> {
                    cell = attribute(xml, "r");
                    givesText = attribute(xml, "t").equals("str");
                    checkSize(cell.isEmpty() || CELL.matcher(cell).matches());
                }
                case "f" -> findings.withoutResult.add(cell);
                case "v" -> {
                    if (findings.withoutResult.contains(cell)
                            && (givesText || !xml.getElementText().isEmpty())) {
                        findings.withoutResult.remove(cell);
                    }
                }
                default -> {}
            }
        }
    }

    /** The sizes that an archive states may be lies, so the bytes are counted as they come. */
    private InputStream metered(InputStream content) {
        return new ProxyInputStream(content) {
            @Override
            protected void afterRead(int count) {
                bytes += Math.max(count, 0);
                checkSize(bytes <= MAX_BYTES && bytes - stretchStart <= MAX_BYTES_AT_A_STRETCH);
            }
        };
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** A workbook names its sheets either from the root or from where it is itself. */
    private static String withinWorkbook(String path) {
        return path.replaceFirst("^/?xl/", "");
    }

    private static void checkSize(boolean isWithinLimit) {
        if (!isWithinLimit) {
            throw Refusal.tooLarge();
        }
    }
}
