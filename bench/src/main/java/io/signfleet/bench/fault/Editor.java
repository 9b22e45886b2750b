package io.signfleet.bench.fault;

import io.signfleet.bench.fault.Wishes.Campaign;
import io.signfleet.bench.fault.Wishes.Emergency;
import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes random edits, in the service and in the model. One thread uses it at a time. */
final class Editor {
    private static final int MAX_CAMPAIGNS = 6;

    /** An edit took effect at some moment between these two. */
    private record Edit(Instant sent, Instant accepted, Wishes result) {}

    private final Insistent api;
    private final Random random;
    private final Set<Integer> all;
    private final long northId;
    private final List<Edit> edits = new ArrayList<>();
    private int number;

    Editor(Insistent api, int screens, long seed) {
        this.api = api;
        random = new Random(seed);
        all = IntStream.rangeClosed(1, screens).boxed().collect(Collectors.toSet());
        northId = api.create("groups", "name", "North", "'tags': ['north']");
        make(() -> add(false, all));
    }

    Wishes wishes() {
        return edits.isEmpty() ? Wishes.NONE : edits.get(edits.size() - 1).result;
    }

    int count() {
        return edits.size();
    }

    /** Those that may have been in force at a moment. */
    List<Wishes> wishesAt(Instant moment) {
        return IntStream.range(0, edits.size())
                .filter(i -> !edits.get(i).sent.isAfter(moment))
                .filter(i -> i == edits.size() - 1 || !edits.get(i + 1).accepted.isBefore(moment))
                .mapToObj(i -> edits.get(i).result)
                .toList();
    }

    /** Gives every campaign a new text, and ends any emergency, so that every card has to change. */
    void changeAll() {
        if (wishes().emergency().isPresent()) {
            make(this::toggleEmergency);
        }
        wishes().campaigns().forEach(campaign -> make(() -> reword(campaign)));
    }

    void editAtRandom() {
        List<Campaign> campaigns = wishes().campaigns();
        int index = random.nextInt(campaigns.size());
        Campaign chosen = campaigns.get(index);
        int kind = random.nextInt(6);
        make(() -> switch (kind) {
            case 0 -> campaigns.size() < MAX_CAMPAIGNS ? add(random.nextBoolean(), someScreens()) : reword(chosen);
            case 1 -> index > 0 ? retarget(chosen) : add(true, someScreens());
            case 2 -> index > 0 ? delete(chosen) : reword(chosen);
            case 3 -> retag(1 + random.nextInt(all.size()));
            case 4 -> toggleEmergency();
            default -> reword(chosen);
        });
    }

    /** Fails if the service has lost an edit that it accepted, or has one that nobody made. */
    void checkStored() {
        Map<Long, String> texts = api.list("programs").stream()
                .collect(Collectors.toMap(
                        program -> program.getLong("id"),
                        program ->
                                program.getJsonArray("zones").getJsonObject(0).getString("text")));
        List<Campaign> campaigns = api.list("campaigns").stream()
                .map(one -> new Campaign(
                        one.getLong("id"),
                        one.getLong("programId"),
                        one.getInteger("priority"),
                        texts.getOrDefault(one.getLong("programId"), ""),
                        !one.getJsonObject("target").getJsonArray("groupIds").isEmpty(),
                        screensOf(one)))
                .sorted(Comparator.comparingInt(Campaign::priority))
                .toList();
        Set<Integer> north = api.list("screens").stream()
                .filter(screen -> screen.getJsonArray("tags").contains("north"))
                .map(screen -> screen.getInteger("id"))
                .collect(Collectors.toSet());
        Optional<Emergency> emergency = api.list("emergencies").stream()
                .map(one -> new Emergency(one.getLong("id"), one.getString("text"), screensOf(one)))
                .findFirst();
        var stored = new Wishes(campaigns, north, emergency);
        if (!stored.equals(wishes())) {
            throw new IllegalStateException("The service has " + stored + ", but has accepted " + wishes());
        }
    }

    /** Checks first, as the edit might cover up the loss of an earlier one. */
    private void make(Supplier<Wishes> edit) {
        checkStored();
        Instant sent = Instant.now();
        Wishes result = edit.get();
        edits.add(new Edit(sent, Instant.now(), result));
    }

    private Wishes add(boolean toNorth, Set<Integer> screens) {
        String text = nextText();
        long programId = api.create("programs", "name", text, zonesOf(text));
        long id = api.create(
                "campaigns", "name", text, fieldsOf(new Campaign(0, programId, number, text, toNorth, screens)));
        return wishes().with(new Campaign(id, programId, number, text, toNorth, screens));
    }

    private Wishes reword(Campaign old) {
        String text = nextText();
        api.put("programs/" + old.programId(), "{'name': 'Reworded', %s}".formatted(zonesOf(text)));
        return wishes().with(
                        new Campaign(old.id(), old.programId(), old.priority(), text, old.toNorth(), old.screens()));
    }

    private Wishes retarget(Campaign old) {
        var changed = new Campaign(
                old.id(), old.programId(), old.priority(), old.text(), random.nextBoolean(), someScreens());
        api.put("campaigns/" + old.id(), "{'name': 'Retargeted', %s}".formatted(fieldsOf(changed)));
        return wishes().with(changed);
    }

    private Wishes delete(Campaign campaign) {
        api.delete("campaigns", campaign.id());
        return wishes().without(campaign);
    }

    private Wishes retag(int screen) {
        Set<Integer> north = new HashSet<>(wishes().north());
        boolean joins = !north.remove(screen) && north.add(screen);
        String path = "screens/" + screen;
        api.put(
                path,
                api.get(path)
                        .put("tags", joins ? List.of("north") : List.of())
                        .put("state", null)
                        .encode());
        return wishes().withNorth(north);
    }

    private Wishes toggleEmergency() {
        Optional<Emergency> on = wishes().emergency();
        if (on.isPresent()) {
            api.delete("emergencies", on.get().id());
            return wishes().withEmergency(Optional.empty());
        }
        String text = nextText();
        Set<Integer> screens = someScreens();
        long id = api.create("emergencies", "text", text, "'target': {'screenIds': %s}".formatted(screens));
        return wishes().withEmergency(Optional.of(new Emergency(id, text, screens)));
    }

    private Set<Integer> someScreens() {
        return random.ints(all.size() / 2, 1, all.size() + 1).boxed().collect(Collectors.toSet());
    }

    private String nextText() {
        return "No " + ++number;
    }

    private String fieldsOf(Campaign campaign) {
        return "'programId': %d, 'priority': %d, 'target': {'groupIds': %s, 'screenIds': %s}"
                .formatted(
                        campaign.programId(),
                        campaign.priority(),
                        campaign.toNorth() ? List.of(northId) : List.of(),
                        campaign.screens());
    }

    private static String zonesOf(String text) {
        return "'zones': [{'type': 'text', 'text': '%s'}]".formatted(text);
    }

    private static Set<Integer> screensOf(JsonObject targeted) {
        return targeted.getJsonObject("target").getJsonArray("screenIds").stream()
                .map(Integer.class::cast)
                .collect(Collectors.toSet());
    }
}
