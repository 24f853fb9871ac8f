package org.nestwork.publish.page;

import java.util.regex.Pattern;
import org.nestwork.core.Report;
import org.nestwork.core.UsageException;
import org.nestwork.core.Words;
import org.nestwork.publish.LocalPaths;

/** Lets through only addresses that are safe to follow and that mean something to a reader. */
final class WebAddresses {
  private static final Pattern WEB =
      Pattern.compile("(?i)^(https?://)(?:[^/?#\\\\]*@)?(?=[^/?#\\\\@]+(?:[/?#]|$))");
  private static final Pattern NOT_RELATIVE = Pattern.compile("^[^/?#]*:|\\\\|\\p{Cntrl}");

  private final String site;
  private int refused;
  private String firstRefused;

  /** Takes the address that relative ones are resolved against, or null. */
  WebAddresses(String site) {
    if (site != null && !site.isBlank() && !WEB.matcher(site.strip()).find()) {
      throw new UsageException(
          "The option site must be an address such as https://example.org/, not \"" + site + "\".");
    }
    this.site =
        site == null || site.isBlank()
            ? null
            : withoutPassword(site.strip()).replaceFirst("/*$", "/");
  }

  /** The address as it goes into the page, or null. {@code owner} is named in the report. */
  String checked(String text, String owner) {
    String address = text.strip();
    if (address.isEmpty()) {
      return null;
    }
    if (address.startsWith("//") || address.startsWith("www.")) {
      address = "https://" + address.replaceFirst("^//", "");
    }
    if (WEB.matcher(address).find()) {
      return withoutPassword(address);
    }
    if (!NOT_RELATIVE.matcher(address).find() && !LocalPaths.isLocal(address)) {
      if (address.startsWith("/")) {
        return site == null ? address : site.replaceFirst("(//[^/]*)/.*", "$1") + address;
      }
      if (site != null) {
        return site + address;
      }
    }
    firstRefused = refused++ == 0 ? owner : firstRefused;
    return null;
  }

  void report(Report report) {
    if (refused > 0) {
      report.warn(
          "address-left-out",
          null,
          "Left out "
              + Words.count(refused, "link")
              + " to pages or images that are not on the web, the first for \""
              + firstRefused
              + "\". For relative addresses, give the option site.");
    }
  }

  private static String withoutPassword(String address) {
    return WEB.matcher(address).replaceFirst("$1");
  }
}
