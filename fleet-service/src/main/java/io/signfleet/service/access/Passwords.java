package io.signfleet.service.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import io.signfleet.service.settings.Secrets;

/** How passwords are stored. Both methods are slow on purpose, and block. */
public final class Passwords {
    private Passwords() {}

    /** Bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    public static String hash(String password) {
        return BcryptUtil.bcryptHash(Secrets.sha256(password));
    }

    public static boolean matches(String password, String hash) {
        return BcryptUtil.matches(Secrets.sha256(password), hash);
    }
}
