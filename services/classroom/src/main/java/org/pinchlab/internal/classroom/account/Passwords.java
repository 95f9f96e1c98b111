package org.pinchlab.internal.classroom.account;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.Stored;

/** Argon2id with 19 MiB, two passes and one lane. Hashing blocks. */
public final class Passwords {
    /** Most tests lower this, or hashing would be most of their work. */
    private static final int KIBIBYTES = Integer.getInteger("pinchlab.argon2.kibibytes", 19_456);

    private static final Argon2Function ARGON2ID = Argon2Function.getInstance(KIBIBYTES, 2, 1, 32, Argon2.ID);

    private Passwords() {}

    public static String hash(String password) {
        return ARGON2ID.hash(password, Stored.randomText(16)).getResult();
    }

    /** With no hash it does the same work and fails, so that the time taken does not tell which accounts exist. */
    static boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(password);
            return false;
        }
        return Argon2Function.getInstanceFromHash(hash).check(password, hash);
    }
}
