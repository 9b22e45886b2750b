package io.signfleet.service.demo;

import io.signfleet.service.json.Names;

/** A quarter of the demo's town. All of it is made up. */
@SuppressWarnings("EnumOrdinal") // Its place in the list only makes for variety.
enum Place {
    HARBOUR("Harbour", "Fish Bar", "Catch of the day: hake", "Ferry to the island at 10, 1 and 4"),
    MARKET("Market", "Golden Wok", "欢迎光临", "Farmers' market on Saturday"),
    STATION("Station", "Café Zürich", "Grüezi!", "Lifts out of order"),
    RIVERSIDE("Riverside", "Bike Shed", "Repairs", "River path closed for mending until Friday"),
    CASTLE("Castle", "Book Nook", "Open to 7", "Tours at 11 and 3"),
    MILL_LANE("Mill Lane", "The Bakery", "Fresh at 6", "Bins go on Tuesday"),
    ABBEY("Abbey", "Pharmacy", "Open 24 h", "Organ recital at 8"),
    NORTHGATE("Northgate", "Siam Corner", "ยินดีต้อนรับ", "School zone: 30"),
    PARK_ROW("Park Row", "Cedar Deli", "أهلاً وسهلاً", "Pool open, 27 degrees"),
    OLD_TOWN("Old Town", "Kyiv Cakes", "Ласкаво", "Pedestrians only");

    final String title;
    final String shop;
    final String offer;
    final String notice;

    Place(String title, String shop, String offer, String notice) {
        this.title = title;
        this.shop = shop;
        this.offer = offer;
        this.notice = notice;
    }

    /** The name of one of its live values. */
    String value(String what) {
        return Names.of(this) + "." + what;
    }

    String show(String what) {
        return "{{" + value(what) + "}}";
    }

    Place next(int steps) {
        return values()[(ordinal() + steps) % values().length];
    }

    /** Its bus line. */
    int route() {
        return ordinal() * 7 + 3;
    }
}
