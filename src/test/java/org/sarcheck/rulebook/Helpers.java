package org.sarcheck.rulebook;

/** The helpers' names, for Drools to compile against in {@link PlainDroolsTest}. */
public final class Helpers {
  private Helpers() {}

  public static void derive(Object subject, String figure, String formula) {}

  public static void highest(Object subject, String figure, String formula) {}

  public static void lowest(Object subject, String figure, String formula) {}

  public static void total(Object subject, String figure, String formula) {}

  public static void mark(Object subject, String words) {}

  public static void decide(Object subject, String verdict, String words) {}

  public static void decide(Object subject, String verdict, Object figure, String words) {}

  public static void report(Object subject, String level, String code, String words) {}

  public static void judgeAt(Object channel, String formula) {}

  public static void judgeAround(Object channel, String formula) {}

  public static void takeWorst(Object subject) {}

  public static void acceptClaim(Object subject, String figure, String formula, String words) {}

  public static void suspectClaim(Object subject, String figure, String formula, String words) {}
}
