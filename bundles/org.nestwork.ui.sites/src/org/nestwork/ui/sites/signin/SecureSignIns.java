package org.nestwork.ui.sites.signin;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;
import org.nestwork.core.NestworkException;
import org.nestwork.io.http.CredentialStore;
import org.nestwork.io.http.Credentials;
import org.nestwork.io.http.Urls;

/** Keeps one sign-in for each server in Eclipse's secure storage. The secret is encrypted. */
public final class SecureSignIns implements CredentialStore {
  private static final String NODE = "org.nestwork.sites";
  private static final String USER = "user";
  private static final String SECRET = "secret";

  private final ISecurePreferences storage;

  /** Uses the storage that all of the user's Eclipse programs share. */
  public SecureSignIns() {
    this(SecurePreferencesFactory.getDefault());
  }

  public SecureSignIns(ISecurePreferences storage) {
    this.storage = storage;
  }

  @Override
  public Optional<Credentials> find(String server) {
    if (!servers().contains(server)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Credentials(user(server), node(server).get(SECRET, "")));
    } catch (StorageException e) {
      throw failure("The sign-in for " + server + " cannot be unlocked", e);
    }
  }

  /** The servers that have a sign-in, which needs no master password. */
  public List<String> servers() {
    return storage == null || !storage.nodeExists(NODE)
        ? List.of()
        : Stream.of(storage.node(NODE).childrenNames()).map(Urls::decode).sorted().toList();
  }

  /** The user name for a server; empty for a token. */
  public String user(String server) {
    try {
      return node(server).get(USER, "");
    } catch (StorageException e) {
      throw failure("The sign-in for " + server + " cannot be read", e);
    }
  }

  public void put(String server, Credentials credentials) {
    boolean isNew = !servers().contains(server);
    try {
      node(server).put(SECRET, credentials.secret(), true);
      node(server).put(USER, credentials.user(), false);
      storage.flush();
    } catch (StorageException | IOException e) {
      if (isNew) {
        node(server).removeNode();
      }
      throw failure("The sign-in was not saved", e);
    }
  }

  public void remove(String server) {
    try {
      node(server).removeNode();
      storage.flush();
    } catch (IOException e) {
      throw failure("The sign-in was not removed", e);
    }
  }

  private ISecurePreferences node(String server) {
    if (storage == null) {
      throw new NestworkException("Eclipse's secure storage cannot be opened.");
    }
    return storage.node(NODE).node(Urls.encode(server));
  }

  private static NestworkException failure(String what, Exception cause) {
    boolean locked =
        cause instanceof StorageException refusal
            && (refusal.getErrorCode() == StorageException.NO_PASSWORD
                || refusal.getErrorCode() == StorageException.DECRYPTION_ERROR);
    return new NestworkException(
        what
            + ": "
            + (locked ? "the master password is wrong or was not given." : cause.getMessage()),
        cause);
  }
}
