package io.signfleet.service.caller;

import static java.util.Objects.requireNonNull;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who a request is from. A transaction knows its own: see {@code Transaction.caller()}.
 *
 * @param name a user's or a token's, for the audit log
 * @param isToken whether it is a program rather than a person
 * @param groupIds the groups that it is limited to; null for the whole fleet
 */
public record Caller(
        String name, boolean isToken, Role role, @Nullable List<Long> groupIds) {
    /** Whatever Signfleet does by itself. */
    public static final Caller SERVICE = new Caller("", false, Role.ADMINISTRATOR, null);

    private static final String KEY = Caller.class.getName();

    /** The caller whose request runs on this context. */
    public static Caller of(Context context) {
        return VertxContext.isDuplicatedContext(context) && context.getLocal(KEY) instanceof Caller caller
                ? caller
                : SERVICE;
    }

    /** Empty for a request that has not proved who it is from. */
    public static Optional<Caller> of(RoutingContext request) {
        return Optional.ofNullable(request.get(KEY));
    }

    /** For whatever has authenticated the request. */
    public void attachTo(RoutingContext request) {
        request.put(KEY, this);
    }

    void attachTo(Context context) {
        context.putLocal(KEY, this);
    }

    public boolean isLimited() {
        return groupIds != null;
    }

    public boolean has(Right right) {
        return switch (right) {
            case NONE, SIGNED_IN -> true;
            case VIEW -> role != Role.VALUES;
            case VIEW_FLEET -> has(Right.VIEW) && !isLimited();
            case SET_VALUES -> role != Role.VIEWER;
            case OPERATE -> role == Role.OPERATOR || role == Role.ADMINISTRATOR;
            case OPERATE_FLEET -> has(Right.OPERATE) && !isLimited();
            case ADMINISTER -> role == Role.ADMINISTRATOR && !isLimited();
        };
    }

    /** Fails with a 403 that says who could do it. */
    public void require(Right right) {
        if (!has(right)) {
            throw new ProblemException(Problem.of(403, whyNot(right)));
        }
    }

    /** An SQL condition: the screen with the id in this column is one that the caller may see. */
    public String reaches(String screenId) {
        return isLimited() ? screenId + " in (" + screens() + ")" : "true";
    }

    /** A query for the screens of a caller that is limited. */
    public String screens() {
        return "select screen_id from group_member where group_id = any(" + groups() + ")";
    }

    /** The groups of a caller that is limited, as an SQL array. */
    public String groups() {
        return "cast(array" + requireNonNull(groupIds) + " as bigint[])";
    }

    private String whyNot(Right right) {
        if (role == Role.VALUES) {
            return "This token can only set values.";
        } else if (right == Right.ADMINISTER) {
            return "Only an administrator can do this.";
        } else if (role == Role.VIEWER && right != Right.VIEW_FLEET) {
            return "A viewer cannot change anything. Ask an administrator for the operator role.";
        }
        return "This concerns the whole fleet, and your access is limited to some groups.";
    }
}
