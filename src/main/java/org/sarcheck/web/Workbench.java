package org.sarcheck.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** A running workbench. */
public final class Workbench implements AutoCloseable {
  private static final int HIGHEST_PORT = 65_535;

  /** An address carries every what-if value of a device. */
  private static final int MOST_HEADER_BYTES = 64 << 10;

  private final Gate gate = new Gate();
  private final WorkFolder work;
  private final Javalin server;

  private Workbench(Library library, WorkFolder work, WorkingRules rules, int port) {
    this.work = work;
    server =
        Javalin.create(
            config -> {
              configure(config);
              config.routes.before(gate::admit);
              Assets.addTo(config.routes);
              Api api = new Api(config.routes, rules);
              new HomeRoutes(library, work).addTo(api);
              new LibraryRoutes(library, work).addTo(api);
              new KeptRoutes(work).addTo(api);
              new DeviceRoutes(library).addTo(api);
              new EditorRoutes(library, work).addTo(api);
              new ExhibitRoutes(library, work).addTo(api);
              new RecordRoutes(library).addTo(api);
              new RuleRoutes(library, rules).addTo(api);
              new FixtureRoutes(library, work).addTo(api);
            });
    try {
      server.start(Gate.LOOPBACK, port);
    } catch (JavalinException taken) {
      close();
      throw portRefusal(
          "Port " + port + " is in use, or closed to you. Name another, or leave the flag out.");
    }
  }

  /**
   * Starts serving on loopback.
   *
   * @param devices a device file, a sheet or a folder of them
   * @param usersOwn whether work may be kept in that folder
   * @param rulesFolder where the rules were loaded from, to follow and save them; null for nowhere
   * @param port 0 for any free one
   */
  public static Workbench serve(
      Path devices, boolean usersOwn, Sarcheck rules, @Nullable Path rulesFolder, int port) {
    requirePort(port);
    WorkingRules working = WorkingRules.in(rulesFolder, rules);
    WorkFolder work = WorkFolder.at(usersOwn ? devices : null);
    return new Workbench(new Library(devices, null, work), work, working, port);
  }

  /**
   * The same on the user's own folder, with the shipped fixtures beside the rules.
   *
   * @param rulesFolder null to keep edited rules in the user's folder
   */
  public static Workbench open(
      Path folder, Sarcheck rules, @Nullable Path rulesFolder, @Nullable Path fixtures, int port) {
    requirePort(port);
    WorkFolder work = WorkFolder.at(folder);
    WorkingRules working =
        rulesFolder == null
            ? WorkingRules.copiedOnSave(work.path(WorkFolder.OWN + "rules"), rules)
            : WorkingRules.in(rulesFolder, rules);
    return new Workbench(new Library(folder, fixtures, work), work, working, port);
  }

  private static void requirePort(int port) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw portRefusal(port + " is not a port. Give a number from 1 to " + HIGHEST_PORT + ".");
    }
  }

  /** Leads to the address once. Others on this computer can read a browser's command line. */
  public String invitation() {
    return gate.invitation(server.port());
  }

  /** The address to open. It holds the token, and ends in a slash. */
  public String address() {
    return gate.address(server.port());
  }

  /** Returns when the server has stopped, or the thread is interrupted. */
  public void await() {
    try {
      server.jettyServer().server().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    // Jetty cannot wait for its threads on a thread that is marked as interrupted.
    boolean interrupted = Thread.interrupted();
    server.stop();
    work.close();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MOST_HEADER_BYTES));
  }

  private static RefusedException portRefusal(String message) {
    return new RefusedException(new Problem("--port", 0, message));
  }
}
