package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.GID;
import static io.signfleet.protocol.fc4.Fields.NONZERO;
import static io.signfleet.protocol.fc4.Fields.UID;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Layout;

/** Finding cards and telling them apart. A GID is an address that can be set; a UID is fixed at the factory. */
public final class AddressCommands {
    private AddressCommands() {}

    /** The reply's source is the card's GID. */
    public record Ping() implements Request.Acknowledged {
        static final Layout<Ping> LAYOUT = Layout.of(Ping.class).build();
    }

    /** The reply still comes from the old GID. */
    public record SetGid(int gid) implements Request.Acknowledged {
        static final Layout<SetGid> LAYOUT =
                Layout.of(SetGid.class).field("gid", GID).build();
    }

    public record ReadUid() implements Request<Uid> {
        static final Layout<ReadUid> LAYOUT = Layout.of(ReadUid.class).build();
    }

    public record Uid(String uid) implements Reply {
        static final Layout<Uid> LAYOUT = Layout.of(Uid.class).field("uid", UID).build();
    }

    /** Only the card with this UID answers, and the reply's source is its GID. */
    public record PingUid(String uid) implements Request.Acknowledged {
        static final Layout<PingUid> LAYOUT =
                Layout.of(PingUid.class).field("uid", UID).build();
    }

    /** Only the card with this UID answers, still from its old GID. */
    public record SetGidByUid(String uid, int gid) implements Request.Acknowledged {
        static final Layout<SetGidByUid> LAYOUT =
                Layout.of(SetGidByUid.class).field("uid", UID).field("gid", GID).build();
    }

    public record Search() implements Request<Found> {
        static final Layout<Search> LAYOUT = Layout.of(Search.class).build();
    }

    public record Found(String uid, int gid) implements Reply {
        static final Layout<Found> LAYOUT =
                Layout.of(Found.class).field("uid", UID).field("gid", U16).build();
    }

    /** Whether the card answers a {@link Search}. It does again after a restart. */
    public record SetSearchable(boolean searchable) implements Request.Acknowledged {
        static final Layout<SetSearchable> LAYOUT =
                Layout.of(SetSearchable.class).field("searchable", NONZERO).build();
    }
}
